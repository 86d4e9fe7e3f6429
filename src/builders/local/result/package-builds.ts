import { randomUUID } from "node:crypto";
import { chmod, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod/mini";
import { distHashOf } from "../../../formats/mbs-names.js";
import { splitNsvc } from "../../../formats/modulemd/nsvc.js";
import { type Nevra, nevraOf, nvraOf } from "../../../formats/rpm/nevra.js";
import { verified } from "../../../history/store/fingerprint.js";
import { NewerFormatError, parseFormatted, withFormat } from "../../../history/store/formats.js";
import type { Content } from "../../../history/store/store.js";
import { inParallel } from "../../../system/concurrency.js";
import { ifPresent } from "../../../system/files/disk.js";
import { InputError } from "../../../system/problems/failure.js";
import type { Account, NoAccount } from "../../account.js";
import { Folder, safeName } from "./layout.js";

export const BUILD_FILE = "build.json";

/** One package's build. */
export interface PackageBuild {
  /** The module build that made it. A copy of what Koji built has none. */
  readonly madeBy?: { readonly nsvc: string; readonly distTag: string; readonly component: string };
  readonly seconds?: number;
  readonly account: Account;
  /** Each RPM's size and digest, by `fileNameOf`. */
  readonly files: Readonly<Record<string, Content>>;
}

export function fileNameOf(rpm: Nevra): string {
  return `${safeName(nvraOf(rpm))}.rpm`;
}

function buildSchema(): z.ZodMiniType<PackageBuild> {
  const [text, texts] = [z.string(), z.array(z.string())];
  const maybe = z.pipe(
    z.optional(text),
    z.transform((value): string | undefined => value),
  );
  const nevra = { name: text, epoch: z.nullable(z.int()), version: text, release: text, arch: text };
  const rpm = z.object({
    ...{ ...nevra, sigmd5: text, sourceName: text, license: maybe, label: maybe },
    ...{ excludeArch: texts, exclusiveArch: texts, provides: texts, obsoletes: z.optional(texts) },
  });
  const buildroot = z.object({
    rpms: z.array(z.object({ ...nevra, stream: z.optional(text) })),
    buildRequires: texts,
    requires: z.optional(texts),
  });
  return z.object({
    madeBy: z.optional(z.object({ nsvc: text, distTag: text, component: text })),
    seconds: z.optional(z.number()),
    account: z.object({
      ...{ nvr: text, package: text, commit: maybe, sourceDigest: z.optional(text), wholeDigest: z.optional(text) },
      ...{ arches: texts, buildArches: texts, rpms: z.array(rpm), buildroots: z.array(buildroot) },
    }),
    files: z.record(text, z.object({ size: z.int(), sha256: text })),
  });
}

let schema: z.ZodMiniType<PackageBuild> | undefined;

export function parsePackageBuild(bytes: Buffer, name: string): PackageBuild {
  schema ??= buildSchema();
  return parseFormatted(schema, bytes, name);
}

/** The packages' builds in a result directory. Each appears whole or not at all. */
export class PackageBuilds {
  readonly #read = new Map<string, Promise<PackageBuild | undefined>>();
  readonly #checked = new Map<string, Promise<PackageBuild | NoAccount>>();
  /** By NEVRA. */
  readonly #files = new Map<string, string>();

  /** `name` is what messages call the directory at `path`. */
  constructor(
    private readonly path: string,
    private readonly name: string,
  ) {}

  directoryOf(nvr: string): string {
    return join(this.path, Folder.builds, safeName(nvr));
  }

  pathOf(nvr: string, rpm: Nevra): string {
    return join(this.directoryOf(nvr), fileNameOf(rpm));
  }

  /** The path of an RPM of a build that has been described. */
  fileOf(nevra: string): string | undefined {
    return this.#files.get(nevra);
  }

  /** A build as it was noted, whatever has become of its RPMs. */
  noted(nvr: string): Promise<PackageBuild | undefined> {
    return this.#in(this.directoryOf(nvr));
  }

  /** A build whose RPMs are all there, and as they were made. */
  intact(nvr: string): Promise<PackageBuild | NoAccount> {
    const checked = this.#checked.get(nvr) ?? this.#check(nvr);
    this.#checked.set(nvr, checked);
    return checked;
  }

  async describe(nvrs: readonly string[]): Promise<Map<string, Account | NoAccount>> {
    const accounts = new Map<string, Account | NoAccount>();
    await inParallel(nvrs, async (nvr) => {
      const build = await this.intact(nvr);
      accounts.set(nvr, "flaw" in build ? build : build.account);
      for (const rpm of "flaw" in build ? [] : build.account.rpms) this.#files.set(nevraOf(rpm), this.pathOf(nvr, rpm));
    });
    return accounts;
  }

  /** What a module build has made, by component. `distTag` names one of its scratch builds. */
  async madeBy(nsvc: string, distTag?: string): Promise<Map<string, PackageBuild>> {
    const hash = distHashOf(splitNsvc(nsvc));
    const names = (await ifPresent(readdir(join(this.path, Folder.builds)))) ?? [];
    const made = new Map<string, PackageBuild>();
    await inParallel(
      names.filter((name) => name.includes(hash)),
      async (name) => {
        const build = await this.#in(join(this.path, Folder.builds, name));
        if (build?.madeBy?.nsvc !== nsvc) return;
        const tag = build.madeBy.distTag;
        if (distTag === undefined ? !tag.startsWith(".scrmod+") : tag === distTag)
          made.set(build.madeBy.component, build);
      },
    );
    return made;
  }

  /** Moves the RPMs in, from their paths by `fileNameOf`. It takes the place of any build with this NVR. */
  async add(facts: Omit<PackageBuild, "files">, paths: ReadonlyMap<string, string>): Promise<void> {
    const { nvr } = facts.account;
    const draft = this.#draft();
    await mkdir(draft, { recursive: true });
    const files: Record<string, Content> = {};
    for (const [name, path] of paths) {
      await rename(path, join(draft, name));
      await chmod(join(draft, name), 0o644);
      const content = await verified(join(draft, name), {});
      if (content) files[name] = content;
    }
    const build = { ...facts, files };
    await writeFile(join(draft, BUILD_FILE), withFormat(build));
    await this.remove(nvr);
    await rename(draft, this.directoryOf(nvr));
    this.#read.set(this.directoryOf(nvr), Promise.resolve(build));
    this.#checked.set(nvr, Promise.resolve(build));
  }

  async remove(nvr: string): Promise<void> {
    const draft = this.#draft();
    await ifPresent(rename(this.directoryOf(nvr), draft));
    this.#read.delete(this.directoryOf(nvr));
    this.#checked.delete(nvr);
    await rm(draft, { recursive: true, force: true });
  }

  #draft(): string {
    return join(this.path, Folder.work, randomUUID());
  }

  #in(directory: string): Promise<PackageBuild | undefined> {
    const read = async (): Promise<PackageBuild | undefined> => {
      const file = join(directory, BUILD_FILE);
      const bytes = await ifPresent(readFile(file));
      try {
        return bytes && parsePackageBuild(bytes, file);
      } catch (error) {
        if (error instanceof InputError && !(error instanceof NewerFormatError)) return undefined;
        throw error;
      }
    };
    const build = this.#read.get(directory) ?? read();
    this.#read.set(directory, build);
    return build;
  }

  async #check(nvr: string): Promise<PackageBuild | NoAccount> {
    const build = await this.noted(nvr);
    if (build?.account.nvr !== nvr) return { flaw: `${this.name} has no build ${nvr}` };
    for (const rpm of build.account.rpms) {
      const content = build.files[fileNameOf(rpm)];
      if (!content || !(await verified(this.pathOf(nvr, rpm), content)))
        return { flaw: `${fileNameOf(rpm)} in ${this.name} is missing or damaged` };
    }
    return build;
  }
}
