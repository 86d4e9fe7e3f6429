import pLimit from "p-limit";
import { readUserFile } from "../files/user-files.js";
import type { Host } from "../host/host.js";
import type { Plan } from "../plan/plan.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import { InputError, stopOnErrors } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import type { Request } from "../request/request.js";
import type { Connection } from "./connection.js";
import type { Content } from "./content.js";
import { buildContext } from "./context.js";
import { allEnded } from "./converge.js";
import { findImported, type Imported } from "./imported.js";
import type { Job, Site } from "./job.js";
import { Journal } from "./journal.js";
import { Repos } from "./repos.js";
import { checkRights } from "./rights.js";
import { survey } from "./survey.js";

/** One context, and how far it has come. */
export interface ContextRun {
  readonly planned: PlannedBuild;
  readonly journal: Journal;
  imported?: Imported;
  job?: Job;
  content?: Content;
}

export interface Building {
  readonly plan: Plan;
  readonly request: Request;
  readonly koji: Connection;
  readonly host: Host;
  readonly problems: Problems;
}

export function contextRuns({ builds }: Plan, { history }: Request, host: Host): ContextRun[] {
  return builds.map((planned) => ({ planned, journal: new Journal(planned.record, history, host) }));
}

async function openSite({ plan, request, koji, host, problems }: Building): Promise<Site> {
  if (!plan.subject) throw new Error("A plan with builds has a subject");
  return {
    ...plan.subject,
    ...{ koji, host, problems },
    user: (await koji.login()).user,
    repos: new Repos(koji, host.log),
    slots: pLimit(plan.settings["num-concurrent-builds"]),
    settings: plan.settings,
    srpms: new Map(request.srpms.map((file) => [file, readUserFile(file, "the source RPM", host)])),
  };
}

/** Checks all that can be checked before the first write, and reports everything that is missing at once. */
async function preflight(runs: readonly ContextRun[], site: Site): Promise<void> {
  await allEnded(
    runs.map(async (run) => {
      run.job = await survey(run.planned, runs.length > 1 ? `${run.planned.variant.context}: ` : "", site);
    }),
  );
  const records = runs.map(({ planned }) => planned.record);
  const intent = {
    imports: records.some(({ scratch }) => !scratch),
    buildsComponents: records.some(({ components }) => components.some(({ action }) => action !== "reuse")),
    candidateTags: runs.flatMap(({ job }) => job?.candidateTag ?? []),
  };
  await checkRights(intent, site);
  stopOnErrors(site.problems);
}

/** A refusal fails only its own context. After any other error the record keeps its state, for the next run. */
async function runContext(run: ContextRun, site: Site): Promise<void> {
  try {
    run.content = run.job && (await buildContext(run.job, run.imported, run.journal, site));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    site.problems.add(error.problem);
    await run.journal.end("failed");
  }
}

/** Builds the contexts side by side. One that Koji has already costs no login and no write. */
export async function buildContexts(runs: readonly ContextRun[], building: Building): Promise<void> {
  await allEnded(
    runs.map(async (run) => {
      run.imported = await findImported(run.planned, building.koji, building.problems);
      if (run.imported?.isFinished) await run.journal.move("ready", run.imported.record);
    }),
  );
  const unfinished = runs.filter(({ imported }) => !imported?.isFinished);
  if (unfinished.length === 0) return;
  const site = await openSite(building);
  await preflight(unfinished, site);
  await allEnded(unfinished.map((run) => runContext(run, site)));
}
