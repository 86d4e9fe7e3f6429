import { basename } from "node:path";
import { kojiSourceUrl } from "../git/repository-url.js";
import { digestOfRpms } from "../history/confirm.js";
import { getAverageBuildDuration, listRpms } from "../koji/calls.js";
import { KojiFault } from "../koji/faults.js";
import type { PlannedComponent } from "../plan/components.js";
import { buildOptionsOf } from "../plan/document.js";
import type { ComponentRecord } from "../record/record.js";
import { findAttempts } from "./attempts.js";
import { type Buildroot, uploadDirectory } from "./buildroot.js";
import { allEnded } from "./converge.js";
import type { Site, Started } from "./job.js";
import { BuildFailed, buildPackage, type Order } from "./package-task.js";

/** What building adds to a component's record. After a failure, that is only the task and its log. */
export type Progress = Partial<Pick<ComponentRecord, "nvr" | "task" | "log" | "seconds" | "rpmsDigest">>;

export interface BatchWork {
  readonly job: Started;
  readonly site: Site;
  readonly buildroot: Buildroot;
  note(component: string, progress: Progress): void;
}

async function sourceOf({ name, repository, commit, srpm }: PlannedComponent, { koji, srpms }: Site): Promise<string> {
  const content = srpm === undefined ? undefined : srpms.get(srpm);
  if (srpm !== undefined && content) {
    const [directory, file] = [uploadDirectory(), `${basename(srpm, ".src.rpm").replace(/[^\w.+-]/g, "_")}.src.rpm`];
    await koji.upload(directory, file, content);
    return `${directory}/${file}`;
  }
  if (repository === null || commit === null) throw new Error(`${name} reached the build without a source`);
  return kojiSourceUrl(repository, commit);
}

function orderOf(component: PlannedComponent, prepareBuildroot: () => Promise<void>, site: Site): Order {
  return {
    name: component.name,
    at: component.at,
    policyRule: component.srpm === undefined ? undefined : `user ${site.user.name} && buildtag scrmod-*-build :: allow`,
    prepare: () => prepareBuildroot().then(() => sourceOf(component, site)),
  };
}

async function usualSeconds({ package: name }: PlannedComponent, { koji }: Site): Promise<number> {
  try {
    return Number(await koji.read(getAverageBuildDuration(name)));
  } catch (error) {
    if (error instanceof KojiFault) return 0;
    throw error;
  }
}

/** False after reporting that it failed. */
async function buildComponent(
  component: PlannedComponent,
  order: Order,
  { job, site, note }: BatchWork,
): Promise<boolean> {
  try {
    const { task, build } = await site.slots(() => buildPackage(order, job, site));
    const { module, variant } = job.planned;
    if (
      build.package_name !== component.package &&
      !buildOptionsOf(module, variant).whitelist.includes(build.package_name)
    ) {
      const fix = `Give the component name: ${build.package_name}, or list that in buildopts.rpms.whitelist.`;
      throw new BuildFailed(
        `${component.name} was built as the package ${build.package_name}, whose RPMs the module would leave out. ${fix}`,
        component.at,
        task,
      );
    }
    const rpmsDigest = digestOfRpms(await site.koji.read(listRpms(build.build_id)));
    const seconds = Math.round((build.completion_ts ?? 0) - (build.start_ts ?? build.completion_ts ?? 0));
    note(component.name, { nvr: build.nvr, task, seconds, rpmsDigest });
    return true;
  } catch (error) {
    if (!(error instanceof BuildFailed)) throw error;
    note(component.name, { task: error.task, log: error.log });
    site.host.log.info(`${job.label}${component.name}: failed, ${site.koji.taskLink(error.task)}`);
    site.problems.add(error.problem);
    return false;
  }
}

/** Builds these components of one batch to the end, the slowest first. False if any of them failed. */
export async function buildBatch(components: readonly PlannedComponent[], work: BatchWork): Promise<boolean> {
  const { job, site, buildroot } = work;
  const [attempts, seconds] = await Promise.all([
    findAttempts(job, site.koji),
    Promise.all(components.map((component) => usualSeconds(component, site))),
  ]);
  let prepared: Promise<void> | undefined;
  const prepareBuildroot = (): Promise<void> => {
    prepared ??= buildroot.prepare();
    return prepared;
  };
  if (components.some(({ name }) => !attempts.has(name))) await prepareBuildroot();

  // Adopted tasks are running already, so they take their slots before any new one.
  const queue = components
    .map((component, i) => ({ component, isAdopted: attempts.has(component.name), seconds: seconds[i] ?? 0 }))
    .sort((a, b) => Number(b.isAdopted) - Number(a.isAdopted) || b.seconds - a.seconds);
  const outcomes = await allEnded(
    queue.map(({ component }) => buildComponent(component, orderOf(component, prepareBuildroot, site), work)),
  );
  return outcomes.every(Boolean);
}
