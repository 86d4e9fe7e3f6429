import { BUILDROOT_PROFILES, profilePackages } from "../../plan/buildroot-setup.js";
import { ServiceError } from "../../system/problems/failure.js";
import { listed } from "../../system/text/prose.js";
import { MACROS_PACKAGE } from "../artifacts/macros-package.js";
import type { Finished } from "../builder.js";
import { getExternalRepoList, getLastEvent, listTagged, untagBuild } from "./client/calls.js";
import type { Repo, Tag } from "./client/entities.js";
import { allWritten, ensure } from "./converge.js";
import type { Started } from "./job.js";
import { hasSubmitted, wasRejected } from "./pin.js";
import type { Repos } from "./repos.js";
import { ensureGroups } from "./setup.js";
import type { SharedConnection } from "./shared-connection.js";
import { tagBuilds } from "./tagging.js";

/** The module's two tags as they fill. The build tag takes a build only when something is about to build against it. */
export class BuildTags {
  readonly #tagged = new Set<string>();
  /** Builds that no repository has been seen to hold yet. */
  #unconfirmed: string[] = [];
  #hasRepo = false;

  constructor(
    private readonly job: Started,
    private readonly koji: SharedConnection,
    private readonly repos: Repos,
  ) {}

  /** An interrupted run may have chosen other builds to reuse. They must not reach a buildroot, or the module. */
  async removeStrays(): Promise<void> {
    const { job, koji } = this;
    const reused = job.planned.record.components.flatMap(({ nvr }) => nvr ?? []);
    const isOwn = (nvr: string): boolean => nvr.includes(job.macros.distTag) && !wasRejected(job.tags.content, nvr);
    const clear = (tag: Tag, expected: ReadonlySet<string>): Promise<void> =>
      ensure(`the content of ${tag.name}`, koji, async () =>
        (await koji.read(listTagged(tag.name)))
          .filter(({ nvr }) => !isOwn(nvr) && !expected.has(nvr))
          .map(({ nvr }) => untagBuild(tag.name, nvr)),
      );
    await allWritten([
      clear(job.tags.content, new Set(reused)),
      clear(job.tags.build, new Set([...reused, ...job.borrowed])),
    ]);
  }

  /** Tags these builds into both tags. */
  async add(finished: readonly Finished[]): Promise<void> {
    const { job, koji } = this;
    const nvrs = finished.map(({ account }) => account.nvr).filter((nvr) => !this.#tagged.has(nvr));
    await allWritten([
      tagBuilds({ tag: job.tags.build }, nvrs, koji),
      tagBuilds({ tag: job.tags.content }, nvrs, koji),
    ]);
    for (const nvr of nvrs) this.#tagged.add(nvr);
    this.#unconfirmed.push(...nvrs);
  }

  /** A repository of the build tag as it is now. A run's first is also as new as the platform. */
  async currentRepo(): Promise<Repo> {
    const { job, repos } = this;
    const earliest = this.#hasRepo ? 0 : await this.#earliestEvent();
    this.#hasRepo = true;
    return repos.current(job.tags.build, job.label, earliest);
  }

  /** Makes a repository that holds the macros and these builds, and checks that it does. */
  async offer(macros: string, visible: readonly Finished[]): Promise<void> {
    const { job, koji } = this;
    const isFirst = !this.#tagged.has(macros);
    await allWritten([this.add(visible), tagBuilds({ tag: job.tags.build }, isFirst ? [macros] : [], koji)]);
    this.#tagged.add(macros);
    const components = visible.map(({ component }) => component);
    const [build, srpmBuild] = BUILDROOT_PROFILES.map((one) => profilePackages(job.planned.module, components, one));
    const groups = { build: [MACROS_PACKAGE, ...(build ?? [])], "srpm-build": [MACROS_PACKAGE, ...(srpmBuild ?? [])] };
    await ensureGroups(job.buildTag, groups, koji);

    const { create_event: event } = await this.currentRepo();
    const expected = [macros, ...this.#unconfirmed];
    const held = new Set((await koji.read(listTagged(job.buildTag, { event }))).map(({ nvr }) => nvr));
    const missing = expected.filter((nvr) => !held.has(nvr));
    if (missing.length > 0) {
      throw new ServiceError(
        `Koji's repository of ${job.buildTag} lacks ${listed(missing)}, so nothing is built against it. Run the same command again.`,
      );
    }
    this.#unconfirmed = [];
  }

  /** A failed build is often run again because a package was added. Koji cannot see that in an external repository. */
  async #earliestEvent(): Promise<number> {
    const { job, koji, repos } = this;
    const external = hasSubmitted(job.tags.content) ? await koji.read(getExternalRepoList(job.buildTag)) : [];
    return external.length > 0 ? (await koji.read(getLastEvent())).id : repos.eventAfterParentsChange(job.tags.build);
  }
}
