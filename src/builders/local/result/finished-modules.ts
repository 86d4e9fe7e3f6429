import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import * as z from "zod/mini";
import type { BuildRecord } from "../../../formats/record/record.js";
import { fileStemOf } from "../../../history/directory.js";
import { checkRecord } from "../../../history/parse-record.js";
import { FOLDER_OF } from "../../../history/store/build-files.js";
import { makeRepository, REPODATA, REPOMD } from "../../../history/store/dnf-repository.js";
import { verified } from "../../../history/store/fingerprint.js";
import { parseFormatted, withFormat } from "../../../history/store/formats.js";
import { ifPresent, linkOrCopy, writeAtomically } from "../../../system/files/disk.js";
import type { Host } from "../../../system/host/host.js";
import { InputError } from "../../../system/problems/failure.js";
import type { Problems } from "../../../system/problems/problem.js";
import { sorted, sortedSet } from "../../../system/text/order.js";
import { Folder, safeName } from "./layout.js";
import type { PackageBuilds } from "./package-builds.js";

/** An RPM that a module ships. */
export interface ShippedRpm {
  readonly nvr: string;
  /** Its name in that build. */
  readonly file: string;
}

export interface FinishedModule {
  readonly record: BuildRecord;
  /** The packager's file. */
  readonly source: string;
  /** The final modulemd, which lists the RPMs. */
  readonly document: string;
  readonly rpms: readonly ShippedRpm[];
}

function parseModule(bytes: Buffer, name: string): FinishedModule {
  const text = z.string();
  const rpm = z.object({ nvr: text, file: text.check(z.regex(/^[^./][^/]*$/)) });
  const schema = z.object({ record: z.unknown(), source: text, document: text, rpms: z.array(rpm) });
  const { record, ...rest } = parseFormatted(schema, bytes, name);
  const checked = checkRecord(record);
  if ("flaw" in checked) throw new InputError(`${name} is damaged: ${checked.flaw}.`);
  return { ...rest, record: checked.record };
}

export function repositoryPathOf({ file }: ShippedRpm): string {
  return `${file.endsWith(".src.rpm") ? FOLDER_OF.srpms : FOLDER_OF.rpms}/${file}`;
}

/** The finished module builds of a result directory, and the dnf repository that is made of them. */
export class FinishedModules {
  constructor(
    private readonly path: string,
    private readonly builds: PackageBuilds,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {}

  async find(nsvc: string): Promise<FinishedModule | undefined> {
    return this.#read(this.#fileOf(nsvc));
  }

  async all(): Promise<FinishedModule[]> {
    const modules: FinishedModule[] = [];
    for (const name of await this.#names()) {
      const module = await this.#read(join(this.path, Folder.modules, name));
      if (module) modules.push(module);
    }
    return modules;
  }

  /** Whether the repository has each of its files. */
  async isInPlace({ rpms }: FinishedModule): Promise<boolean> {
    for (const rpm of rpms) if (!(await this.#isInPlace(rpm, this.path))) return false;
    return true;
  }

  /** Whether the repository's metadata was made from the modules that are there now. */
  async isCurrent(): Promise<boolean> {
    const names = await this.#names();
    if (names.length > 0 && !existsSync(join(this.path, REPODATA, REPOMD))) return false;
    return ((await ifPresent(readFile(this.#listing, "utf8"))) ?? "") === names.join("\n");
  }

  /** Makes the repository anew. Only one call may run at a time. */
  async renew(): Promise<void> {
    await this.#offer(await this.all(), this.path);
    await writeAtomically(this.#listing, (await this.#names()).join("\n"));
  }

  async add(module: FinishedModule): Promise<void> {
    await writeAtomically(this.#fileOf(module.record.nsvc), withFormat(module));
    await this.renew();
  }

  /** Makes a scratch build a repository of its own, and gives its path in the result directory. */
  async addScratch(module: FinishedModule, id: string): Promise<string> {
    const place = join(Folder.scratch, `${fileStemOf(module.record)}-${safeName(id)}`);
    await mkdir(join(this.path, place), { recursive: true });
    await this.#offer([module], join(this.path, place));
    return place;
  }

  async #names(): Promise<string[]> {
    const names = (await ifPresent(readdir(join(this.path, Folder.modules)))) ?? [];
    return sorted(names.filter((name) => /^[^.].*\.json$/.test(name)));
  }

  get #listing(): string {
    return join(this.path, Folder.state, "offered");
  }

  #fileOf(nsvc: string): string {
    return join(this.path, Folder.modules, `${fileStemOf({ nsvc, scratch: false })}.json`);
  }

  async #read(file: string): Promise<FinishedModule | undefined> {
    const bytes = await ifPresent(readFile(file));
    try {
      return bytes && parseModule(bytes, file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${error.message} To go on without that module build, remove the file.`);
    }
  }

  async #offer(modules: readonly FinishedModule[], directory: string): Promise<void> {
    const whole: FinishedModule[] = [];
    for (const module of modules) {
      const flaw = await this.#place(module.rpms, directory);
      if (flaw === undefined) whole.push(module);
      else this.problems.warn(`${module.record.nsvc} is no longer in the repository, because ${flaw}.`);
    }
    const content = {
      packages: sortedSet(whole.flatMap(({ rpms }) => rpms.map(repositoryPathOf))),
      modules: whole.map(({ record, document, source }) => ({ nsvc: record.nsvc, documents: [document], source })),
    };
    await makeRepository(directory, content, join(this.path, Folder.work, randomUUID()), this.host);
  }

  /** Says why not, if the RPMs cannot be put in place. */
  async #place(rpms: readonly ShippedRpm[], directory: string): Promise<string | undefined> {
    for (const rpm of rpms) {
      const build = await this.builds.intact(rpm.nvr);
      if ("flaw" in build) return build.flaw;
      if (await this.#isInPlace(rpm, directory)) continue;
      const [from, to] = [join(this.builds.directoryOf(rpm.nvr), rpm.file), join(directory, repositoryPathOf(rpm))];
      const draft = join(this.path, Folder.work, randomUUID());
      await linkOrCopy(from, draft);
      await mkdir(dirname(to), { recursive: true });
      await rename(draft, to);
    }
    return undefined;
  }

  async #isInPlace(rpm: ShippedRpm, directory: string): Promise<boolean> {
    const paths = [join(this.builds.directoryOf(rpm.nvr), rpm.file), join(directory, repositoryPathOf(rpm))] as const;
    const [own, placed] = await Promise.all(paths.map((path) => ifPresent(stat(path, { bigint: true }))));
    if (!own || !placed || own.ino === placed.ino) return own !== undefined && placed !== undefined;
    const content = (await this.builds.noted(rpm.nvr))?.files[rpm.file];
    return content !== undefined && (await verified(paths[1], content)) !== undefined;
  }
}
