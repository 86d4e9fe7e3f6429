import { groupBy } from "../../system/text/order.js";
import { commitInSource } from "./accounts.js";
import { getTaskWithRequest, listBuildsOf, listOpenTasks, tagHistory } from "./client/calls.js";
import { BUILD_COMPLETE, type Build, type ListedTask, type Tag } from "./client/entities.js";
import type { SharedConnection } from "./shared-connection.js";

/** A build task of this module build that is under way or has made its build, whichever run made it. */
export interface Attempt {
  readonly task: number;
  readonly component: string;
  readonly target: unknown;
  readonly commit: string | undefined;
  /** For the macros package, the digest of what it was made from. MBS's tasks have none. */
  readonly inputs: unknown;
  /** Set once it is complete. A task can be cancelled, or lose its builder, after that. */
  readonly build?: Build;
}

/** Where one module build's tasks are to be found. */
export interface TaskScope {
  readonly target: string;
  /** When the content tag was made, in seconds by the hub's clock. */
  readonly since: number;
  /** The id of the user whose tasks count, if not the one who logs in. */
  readonly owner?: number;
}

export const INPUTS_OPTION = "modbuild_inputs";

export async function creationOf(
  tag: Tag,
  koji: SharedConnection,
): Promise<{ since: number; creator: string; creatorId?: number }> {
  const [first] = (await koji.read(tagHistory(tag.id))).tag_config.toSorted((a, b) => a.create_ts - b.create_ts);
  return { since: Math.floor(first?.create_ts ?? 0), creator: first?.creator_name ?? "", creatorId: first?.creator_id };
}

function attemptOf({ id, request: [source, target, options] }: ListedTask): Attempt[] {
  if (!(options instanceof Object)) return [];
  const named = new Map(Object.entries(options));
  const component = named.get("mbs_artifact_name");
  if (typeof component !== "string" || named.get("scratch")) return [];
  return [{ task: id, component, target, commit: commitInSource(source), inputs: named.get(INPUTS_OPTION) }];
}

/** The task that made a build, for whichever module version that was. MBS's tasks name their component too. */
export async function attemptBehind(build: Build, koji: SharedConnection): Promise<Attempt[]> {
  const task = build.task_id ? await koji.read(getTaskWithRequest(build.task_id)) : null;
  return task ? attemptOf(task).map((attempt) => ({ ...attempt, build })) : [];
}

/** The user's complete builds of these packages since the module build began. Koji has an index of completion times only. */
export async function buildsSince(
  scope: TaskScope,
  packages: readonly string[],
  koji: SharedConnection,
): Promise<Build[]> {
  const completeAfter = new Date((scope.since - 1) * 1000).toISOString();
  const filter = { userID: scope.owner ?? (await koji.login()).user.id, state: BUILD_COMPLETE, completeAfter };
  return (await Promise.all([...new Set(packages)].map((name) => koji.read(listBuildsOf(name, filter))))).flat();
}

/**
 * The attempts by component: finished ones first, then the oldest. Only the user's own count, since anyone may
 * send a task with any source to the target.
 */
export async function findAttempts(
  scope: TaskScope,
  packages: readonly string[],
  koji: SharedConnection,
): Promise<Map<string, Attempt[]>> {
  const owner = scope.owner ?? (await koji.login()).user.id;
  // In this order, a task that ends between the reads shows in the later one.
  const [open, builds] = await Promise.all([
    koji.read(listOpenTasks("build", owner)),
    buildsSince(scope, packages, koji),
  ]);
  const finished = (await Promise.all(builds.map((build) => attemptBehind(build, koji)))).flat();
  return groupBy(
    [...finished, ...open.flatMap(attemptOf)].filter(({ target }) => target === scope.target),
    ({ component }) => component,
  );
}

/** The packages that a component's build may come out as. */
export function packagesOf(
  components: readonly { readonly package: string }[],
  whitelist: readonly string[],
): string[] {
  return [...components.map((component) => component.package), ...whitelist];
}
