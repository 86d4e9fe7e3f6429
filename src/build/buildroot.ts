import { createHash, randomUUID } from "node:crypto";
import { MACROS_PACKAGE, type MacrosPackage, macrosPackage } from "../artifacts/macros-package.js";
import { listTagged, untagBuild } from "../koji/calls.js";
import type { Tag } from "../koji/entities.js";
import type { PlannedComponent } from "../plan/components.js";
import { ServiceError } from "../problems/failure.js";
import { listed } from "../text/prose.js";
import { findAttempts } from "./attempts.js";
import { allEnded, ensure } from "./converge.js";
import type { Job, Site, Started } from "./job.js";
import { buildPackage } from "./package-task.js";
import { ensureGroups } from "./setup.js";
import { tagBuilds } from "./tagging.js";

export function macrosPackageOf({
  planned,
  distTag,
  conflicts,
}: Pick<Job, "planned" | "distTag" | "conflicts">): MacrosPackage {
  return macrosPackage({ nsvc: planned.variant, distTag, macros: planned.record.macros, conflicts });
}

/** A directory of its own for each upload, since Koji never lets a file be written twice. */
export function uploadDirectory(): string {
  return `cli-build/${randomUUID()}`;
}

/** The module's two tags as they fill. Tagging waits until something is about to build, or until the end. */
export class Buildroot {
  readonly #finished: { readonly component: PlannedComponent; readonly nvr: string }[] = [];
  #tagged = 0;
  #macros: Promise<string> | undefined;

  constructor(
    private readonly job: Started,
    private readonly site: Site,
  ) {}

  add(component: PlannedComponent, nvr: string): void {
    this.#finished.push({ component, nvr });
  }

  /** An interrupted run may have chosen other builds to reuse. They must not reach a buildroot, or the module. */
  async removeStrays(reused: readonly string[]): Promise<void> {
    const { job, site } = this;
    const strays = async (tag: Tag): Promise<string[]> =>
      (await site.koji.read(listTagged(tag.name)))
        .map(({ nvr }) => nvr)
        .filter((nvr) => !nvr.includes(job.distTag) && !reused.includes(nvr));
    await allEnded(
      Object.values(job.tags).map((tag) =>
        ensure(`the content of ${tag.name}`, site.koji, async () =>
          (await strays(tag)).map((nvr) => untagBuild(tag.name, nvr)),
        ),
      ),
    );
  }

  /** Tags all that has been added, into both tags. */
  async flush(): Promise<void> {
    const { job, site } = this;
    const nvrs = this.#finished.slice(this.#tagged).map(({ nvr }) => nvr);
    await allEnded([tagBuilds({ tag: job.tags.build }, nvrs, site), tagBuilds({ tag: job.tags.content }, nvrs, site)]);
    this.#tagged += nvrs.length;
  }

  /** Makes a repository that holds the macros and all that has been added, and checks that it does. */
  async prepare(): Promise<void> {
    const { job, site } = this;
    this.#macros ??= this.#buildMacros();
    const macros = await this.#macros;
    await allEnded([this.flush(), tagBuilds({ tag: job.tags.build }, [macros], site)]);
    const profile = (name: string, flag: "buildroot" | "srpmBuildroot"): readonly string[] =>
      this.#finished.some(({ component }) => component.definition[flag])
        ? (job.planned.module.profiles.get(name)?.rpms ?? [])
        : [];
    const groups = {
      build: [MACROS_PACKAGE, ...profile("buildroot", "buildroot")],
      "srpm-build": [MACROS_PACKAGE, ...profile("srpm-buildroot", "srpmBuildroot")],
    };
    await ensureGroups(job, groups, site);

    const repo = await site.repos.current(job.tags.build, job.label);
    const held = new Set(
      (await site.koji.read(listTagged(job.buildTag, { event: repo.create_event }))).map(({ nvr }) => nvr),
    );
    const missing = [macros, ...this.#finished.map(({ nvr }) => nvr)].filter((nvr) => !held.has(nvr));
    if (missing.length > 0) {
      throw new ServiceError(
        `Koji's repository of ${job.buildTag} lacks ${listed(missing)}, so nothing is built against it. Run the same command again.`,
      );
    }
  }

  async #buildMacros(): Promise<string> {
    const { job, site } = this;
    const { fileName, bytes } = macrosPackageOf(job);
    const tagPattern = `${job.planned.record.scratch ? "scrmod" : "module"}-*-build`;
    const order = {
      name: MACROS_PACKAGE,
      at: undefined,
      inputs: createHash("sha256")
        .update(JSON.stringify([job.distTag, job.planned.record.macros]))
        .digest("hex"),
      policyRule: `user ${site.user.name} && buildtag ${tagPattern} && source cli-build/*/${MACROS_PACKAGE}-*.src.rpm :: allow`,
      async prepare(): Promise<string> {
        const directory = uploadDirectory();
        await site.koji.upload(directory, fileName, bytes);
        return `${directory}/${fileName}`;
      },
    };
    // Ahead of the order, so that no slot is held while waiting, and the look for a task comes just before one is made.
    if (!(await findAttempts(job, site.koji)).has(MACROS_PACKAGE)) await site.repos.current(job.tags.build, job.label);
    return (await site.slots(() => buildPackage(order, job, site))).build.nvr;
  }
}
