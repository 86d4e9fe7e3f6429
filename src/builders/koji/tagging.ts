import { nameInNevra } from "../../formats/rpm/nevra.js";
import { InputError } from "../../system/problems/failure.js";
import { groupBy } from "../../system/text/order.js";
import * as calls from "./client/calls.js";
import { type ListedTask, type PackageEntry, type Tag, TaskState } from "./client/entities.js";
import { allWritten, converge } from "./converge.js";
import type { SharedConnection } from "./shared-connection.js";
import { faultOfTask } from "./task-failure.js";

export interface Destination {
  readonly tag: Tag;
  /** A tag that is not the module's own: a block there is not ours to lift, and others move builds on from it. */
  readonly isShared?: boolean;
}

interface Standing {
  readonly isTagged: boolean;
  readonly underWay: number | undefined;
  readonly entry: PackageEntry | undefined;
}

/** Koji takes the build that was tagged last for the latest, so two builds of one package go in turn. */
function inTurns(nvrs: readonly string[]): string[][] {
  const turns: string[][] = [];
  for (const ofPackage of groupBy(new Set(nvrs), nameInNevra).values()) {
    for (const [turn, nvr] of ofPackage.entries()) turns[turn] = [...(turns[turn] ?? []), nvr];
  }
  return turns;
}

async function taskUnderWay(
  open: readonly ListedTask[],
  tag: Tag,
  nvr: string,
  koji: SharedConnection,
): Promise<number | undefined> {
  const ofTag = open.filter(({ request }) => request[0] === tag.id);
  const build = ofTag.length > 0 ? await koji.read(calls.getBuild(nvr)) : null;
  return ofTag.find(({ request }) => request[1] === build?.build_id)?.id;
}

async function isTaggedIn({ tag, isShared }: Destination, nvr: string, koji: SharedConnection): Promise<boolean> {
  const { tag_listing: history } = await koji.read(calls.taggingHistory(tag.name, nvr));
  // A signing service may move a build out of a candidate tag at once, so there it is enough that it was in.
  return history.some(({ active }) => isShared || active);
}

async function standingOf(destination: Destination, nvr: string, koji: SharedConnection): Promise<Standing> {
  const { tag, isShared = false } = destination;
  const { user } = await koji.login();
  // In this order, a task that ends between the reads shows in the later one.
  const [open, isTagged, [entry]] = await Promise.all([
    koji.read(calls.listOpenTasks("tagBuild", user.id)),
    isTaggedIn(destination, nvr, koji),
    koji.read(calls.listPackages(tag.id, { pkgID: nameInNevra(nvr), inherited: isShared })),
  ]);
  return { isTagged, entry, underWay: isTagged ? undefined : await taskUnderWay(open, tag, nvr, koji) };
}

async function tagOne(destination: Destination, nvr: string, koji: SharedConnection): Promise<void> {
  const { tag, isShared } = destination;
  const { user } = await koji.login();
  const name = nameInNevra(nvr);
  let failed: number | undefined;
  await converge(`${nvr} in ${tag.name}`, async () => {
    const { isTagged, underWay, entry } = await standingOf(destination, nvr, koji);
    if (isTagged) return true;
    if (failed !== undefined) {
      throw new InputError(
        `Koji could not tag ${nvr} into ${tag.name}: ${await faultOfTask(failed, koji)}. See ${koji.taskLink(failed)}`,
      );
    }
    if (!entry) await koji.write(calls.packageListAdd(tag.name, name, user.name));
    else if (entry.blocked && !isShared) await koji.write(calls.liftPackageBlock(tag.name, name, user.name));
    const task = await koji.finished(underWay ?? (await koji.start(calls.tagBuild(tag.name, nvr))));
    if (task.state === TaskState.failed && underWay === undefined) failed = task.id;
    return undefined;
  });
}

/** Tags the builds that the tag still lacks, and waits until it has them. */
export async function tagBuilds(
  destination: Destination,
  nvrs: readonly string[],
  koji: SharedConnection,
): Promise<void> {
  for (const turn of inTurns(nvrs)) await allWritten(turn.map((nvr) => tagOne(destination, nvr, koji)));
}

/** Has a new build tagged, since Koji collects untagged ones as garbage. It does not wait, and a cancel spares the task. */
export async function startTagging(tag: Tag, nvr: string, koji: SharedConnection): Promise<void> {
  await converge(`a task that tags ${nvr}`, async () => {
    const { isTagged, underWay } = await standingOf({ tag }, nvr, koji);
    return isTagged || (underWay ?? koji.write(calls.tagBuild(tag.name, nvr)));
  });
}
