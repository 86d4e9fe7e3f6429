import { existsSync } from "node:fs";
import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { BuildRecord } from "../../../formats/record/record.js";
import { readHistory } from "../../../history/directory.js";
import { ifPresent } from "../../../system/files/disk.js";
import type { Host } from "../../../system/host/host.js";
import type { Problems } from "../../../system/problems/problem.js";
import { memoize } from "../../../system/text/memoize.js";
import { cleanUp } from "../package/work-directory.js";
import { FinishedModules } from "./finished-modules.js";
import { Folder, safeName } from "./layout.js";
import { PackageBuilds } from "./package-builds.js";

const DRAFT = /^\..*\.[0-9a-f-]{36}\.part$/;

/** A result directory, which need not exist yet. */
export class Result {
  readonly path: string;
  readonly builds: PackageBuilds;
  readonly modules: FinishedModules;

  /** `name` is its path as the user gave it. */
  constructor(
    readonly name: string,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {
    this.path = host.resolvePath(name);
    this.builds = new PackageBuilds(this.path, name);
    this.modules = new FinishedModules(this.path, this.builds, host, problems);
  }

  /** A stream's records as they were when this run began, with all that a killed run had no time to note. */
  readonly records: (name: string, stream: string) => Promise<BuildRecord[]> = memoize((name, stream) =>
    this.#recordsOf(`${name}:${stream}:`),
  );

  allRecords(): Promise<BuildRecord[]> {
    return this.#recordsOf("");
  }

  /** Where a stream's packages are built. Each leaves its root there if it fails. */
  rootsOf(name: string, stream: string): string {
    return join(this.path, Folder.kept, safeName(`${name}@${stream}`));
  }

  /** Removes what killed runs left, and the roots of this stream's failures. It takes the lock. */
  async clear(name: string, stream: string): Promise<void> {
    const below = async (directory: string): Promise<string[]> =>
      ((await ifPresent(readdir(directory))) ?? []).map((entry) => join(directory, entry));
    for (const roots of await below(join(this.path, Folder.kept))) {
      const isOwn = roots === this.rootsOf(name, stream);
      for (const root of await below(roots)) if (isOwn || !existsSync(join(root, KEPT_MARK))) await cleanUp(root);
    }
    for (const path of await below(join(this.path, Folder.work))) await rm(path, { recursive: true, force: true });
    for (const folder of [".", Folder.state, Folder.modules, Folder.pins]) {
      const names = (await ifPresent(readdir(join(this.path, folder)))) ?? [];
      for (const draft of names.filter((one) => DRAFT.test(one))) await rm(join(this.path, folder, draft));
    }
  }

  readonly #stored = memoize(async (): Promise<BuildRecord[]> => {
    const hasRecords = (await ifPresent(readdir(this.path)))?.some((name) => name.endsWith(".json"));
    return hasRecords ? readHistory(this.name, this.host, this.problems) : [];
  });

  async #recordsOf(prefix: string): Promise<BuildRecord[]> {
    const records: BuildRecord[] = [];
    for (const record of (await this.#stored()).filter(({ nsvc, scratch }) => !scratch && nsvc.startsWith(prefix)))
      records.push(record.state === "ready" ? record : await this.#caughtUp(record));
    return records;
  }

  async #caughtUp(record: BuildRecord): Promise<BuildRecord> {
    const finished = await this.modules.find(record.nsvc);
    if (finished) return finished.record;
    const made = await this.builds.madeBy(record.nsvc);
    const components = record.components.map((component) => {
      const { account, seconds } = made.get(component.name) ?? {};
      if (!account || component.nvr !== null) return component;
      const { nvr, commit = null, sourceDigest } = account;
      return { ...component, nvr, commit, sourceDigest, seconds };
    });
    return { ...record, components };
  }
}

/** In a package's work directory, says that its build failed and was not killed. */
export const KEPT_MARK = "kept";
