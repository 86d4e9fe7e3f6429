import type { Host } from "../host/host.js";
import { openHub } from "../koji/open.js";
import { type Plan, plan } from "../plan/plan.js";
import { Cancellation, messageOf, ServiceError, stopOnErrors, UsageError } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import type { Request } from "../request/request.js";
import { counted } from "../text/prose.js";
import { Connection } from "./connection.js";
import { buildContexts, type ContextRun, contextRuns } from "./contexts.js";
import { hubFacts } from "./hub-facts.js";
import { Stop } from "./stop.js";

/** Filled in as a run goes, so that one that ends early can still report what it did. */
export interface Reached {
  plan?: Plan;
  contexts?: readonly ContextRun[];
}

const AGAIN = "Run the same command again to finish the build.";

async function cancellation(koji: Connection, request: Request, { contexts = [] }: Reached): Promise<Cancellation> {
  if (request.keepTasks) {
    koji.releaseTasks();
    return new Cancellation(`The run was cancelled, and its tasks go on in Koji. ${AGAIN}`);
  }
  const outcome = await koji.cancelOwnTasks().then(
    (count) => `with ${counted(count, "open task")} of its own in Koji.`,
    (error: unknown) => `but its open tasks in Koji could not be (${messageOf(error)}).`,
  );
  for (const { journal } of contexts) {
    const { state, completed } = journal.record;
    if (state !== "planned" && completed === null) await journal.end("failed");
  }
  return new Cancellation(`The run was cancelled, ${outcome} ${AGAIN}`);
}

/** Plans a module with the hub's word on reuse, and builds it. */
export async function planAndBuild(request: Request, host: Host, problems: Problems, reached: Reached): Promise<void> {
  if (request.offline)
    throw new UsageError("A build needs the network, so it cannot be offline. Plan instead, or drop that option.");
  if (!request.hub) throw new UsageError("A build needs a Koji hub. Give its address as koji-hub.");
  const stop = new Stop(host.signal, request.timeout);
  const working = { ...host, signal: stop.work };
  let koji: Connection | undefined;
  try {
    koji = new Connection(await openHub(request.hub, { ...host, signal: stop.hub }), host, stop.work);
    reached.plan = await plan(request, working, problems, {
      hub: hubFacts(koji.hub, request, problems, koji),
      toBuild: true,
    });
    stopOnErrors(problems);
    reached.contexts = contextRuns(reached.plan, request, host);
    await buildContexts(reached.contexts, { plan: reached.plan, request, koji, host: working, problems });
  } catch (error) {
    if (koji && host.signal.aborted) throw await cancellation(koji, request, reached);
    koji?.releaseTasks();
    if (!stop.isTimedOut) throw error;
    throw new ServiceError(`The time limit is reached. Koji's tasks go on, and nothing is lost. ${AGAIN}`);
  } finally {
    await koji?.close();
    stop.close();
  }
}
