import * as calls from "../koji/calls.js";
import { type ListedTask, type Tag, TaskState, UNFINISHED_TASK_STATES } from "../koji/entities.js";
import { InputError } from "../problems/failure.js";
import { groupBy } from "../text/order.js";
import { allEnded, converge } from "./converge.js";
import type { Site } from "./job.js";
import { faultOfTask } from "./task-failure.js";

export interface Destination {
  readonly tag: Tag;
  /** A tag that is not the module's own may be large, and a block on a package there is not ours to lift. */
  readonly isShared?: boolean;
}

export function packageOfNvr(nvr: string): string {
  return nvr.replace(/-[^-]+-[^-]+$/, "");
}

/** Koji takes the build that was tagged last for the latest, so two builds of one package go in turn. */
function inTurns(nvrs: readonly string[]): string[][] {
  const turns: string[][] = [];
  for (const ofPackage of groupBy(new Set(nvrs), packageOfNvr).values()) {
    for (const [turn, nvr] of ofPackage.entries()) turns[turn] = [...(turns[turn] ?? []), nvr];
  }
  return turns;
}

async function taskUnderWay(
  open: readonly ListedTask[],
  tag: Tag,
  nvr: string,
  { koji }: Site,
): Promise<number | undefined> {
  const ofTag = open.filter(({ request }) => request[0] === tag.id);
  const build = ofTag.length > 0 ? await koji.read(calls.getBuild(nvr)) : null;
  return ofTag.find(({ request }) => request[1] === build?.build_id)?.id;
}

async function tagOne({ tag, isShared }: Destination, nvr: string, site: Site): Promise<void> {
  const { koji, user } = site;
  const name = packageOfNvr(nvr);
  let failed: number | undefined;
  await converge(`${nvr} in ${tag.name}`, async () => {
    // In this order, a task that ends between the reads shows in the later one.
    const [open, tagged, entries] = await Promise.all([
      koji.read(calls.listTasks({ method: "tagBuild", owner: user.id, state: UNFINISHED_TASK_STATES })),
      koji.read(calls.listTagged(tag.name, isShared ? { package: name } : {})),
      koji.read(calls.listPackages(tag.id, isShared ? { pkgID: name, inherited: true } : {})),
    ]);
    if (tagged.some((other) => other.nvr === nvr)) return true;
    if (failed !== undefined) {
      throw new InputError(
        `Koji could not tag ${nvr} into ${tag.name}: ${await faultOfTask(failed, koji)}. See ${koji.taskLink(failed)}`,
      );
    }
    const underWay = await taskUnderWay(open, tag, nvr, site);
    const entry = entries.find((other) => other.package_name === name);
    if (!entry) await koji.write(calls.packageListAdd(tag.name, name, user.name));
    else if (entry.blocked && !isShared) await koji.write(calls.liftPackageBlock(tag.name, name, user.name));
    const task = await koji.finished(underWay ?? (await koji.start(calls.tagBuild(tag.name, nvr))));
    if (task.state === TaskState.failed && underWay === undefined) failed = task.id;
    return undefined;
  });
}

/** Tags the builds that the tag still lacks, and waits until it has them. */
export async function tagBuilds(destination: Destination, nvrs: readonly string[], site: Site): Promise<void> {
  for (const turn of inTurns(nvrs)) await allEnded(turn.map((nvr) => tagOne(destination, nvr, site)));
}
