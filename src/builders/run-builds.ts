import type { BuildRecord } from "../formats/record/record.js";
import { saveRecord } from "../history/directory.js";
import type { Request } from "../options/request.js";
import { type Plan, plan } from "../plan/plan.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import { allEnded } from "../system/concurrency.js";
import type { Host } from "../system/host/host.js";
import { Cancellation, InputError, ServiceError, stopOnErrors } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import type { MacrosInput } from "./artifacts/macros-package.js";
import type { Builder, ContextBuilder, ExistingBuild } from "./builder.js";
import { ContextBuild } from "./context-build.js";
import { compareWithExisting } from "./existing.js";
import { Journal } from "./journal.js";
import type { Content } from "./module-content.js";
import { Stop } from "./stop.js";

const AGAIN = "Run the same command again to finish the build.";

/** One context, and how far it has come. */
export interface ContextRun {
  readonly planned: PlannedBuild;
  readonly journal: Journal;
  existing?: ExistingBuild;
  macros?: MacrosInput;
  content?: Content;
}

/** Filled in as a run goes, so that one that ends early can still report what it did. */
export interface RunProgress {
  plan?: Plan;
  contexts?: readonly ContextRun[];
}

/** A refusal fails only its own context. After any other error the record keeps its state, for the next run. */
async function runContext(
  run: ContextRun,
  builder: ContextBuilder,
  label: string,
  host: Host,
  problems: Problems,
): Promise<void> {
  run.macros = builder.macros;
  try {
    run.content = await new ContextBuild(builder, run.journal, label, host.log, problems).run(run.existing?.record);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.add(error.problem);
    await run.journal.end("failed");
  }
}

/** Builds the contexts side by side. One that is there already costs no write, and none is made before all are checked. */
async function runContexts(
  runs: readonly ContextRun[],
  planned: Plan,
  builder: Builder,
  host: Host,
  problems: Problems,
): Promise<void> {
  await allEnded(
    runs.map(async (run) => {
      run.existing = await builder.findExisting(run.planned);
      if (run.existing) compareWithExisting(run.existing, run.planned.record, planned.isAuto, host, problems);
    }),
  );
  stopOnErrors(problems);
  for (const { existing, journal } of runs) if (existing?.isFinished) await journal.replace(existing.record);

  const unfinished = runs.filter(({ existing }) => !existing?.isFinished);
  if (unfinished.length === 0) return;
  const labelOf = (run: ContextRun): string => (unfinished.length > 1 ? `${run.planned.variant.context}: ` : "");
  const orders = unfinished.map((run) => ({ planned: run.planned, label: labelOf(run) }));
  const builders = await builder.open(orders, planned);
  stopOnErrors(problems);
  await allEnded(
    unfinished.flatMap((run, i) => (builders[i] ? runContext(run, builders[i], labelOf(run), host, problems) : [])),
  );
}

async function cancellation(builder: Builder, runs: readonly ContextRun[] = []): Promise<Cancellation> {
  const { message, goesOn } = await builder.cancel();
  for (const { journal } of goesOn ? [] : runs) {
    const { state, completed } = journal.record;
    if (state !== "planned" && completed === null) await journal.end("failed");
  }
  return new Cancellation(`${message} ${AGAIN}`);
}

/** Plans a module with the builder's word on reuse, and builds it. */
export async function planAndBuild(
  request: Request,
  openBuilder: (stop: Stop) => Promise<Builder>,
  host: Host,
  problems: Problems,
  progress: RunProgress,
): Promise<void> {
  const stop = new Stop(host.signal, request.timeout);
  const working = { ...host, signal: stop.work };
  let builder: Builder | undefined;
  try {
    builder = await openBuilder(stop);
    progress.plan = await plan(request, working, problems, { builder: builder.facts, toBuild: true });
    stopOnErrors(problems);
    const save = async (record: BuildRecord): Promise<void> => {
      await builder?.saveRecord?.(record);
      if (request.history !== undefined) await saveRecord(request.history, record, host);
    };
    progress.contexts = progress.plan.builds.map((planned) => ({
      planned,
      journal: new Journal(planned.record, save),
    }));
    await runContexts(progress.contexts, progress.plan, builder, working, problems);
  } catch (error) {
    if (builder && host.signal.aborted) throw await cancellation(builder, progress.contexts);
    if (!stop.isTimedOut) throw error;
    throw new ServiceError(["The time limit is reached.", builder?.afterTimeout ?? [], AGAIN].flat().join(" "));
  } finally {
    await builder?.close();
    stop.close();
  }
}
