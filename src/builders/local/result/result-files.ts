import { createHash } from "node:crypto";
import { copyFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { moduleNvrOf } from "../../../formats/mbs-names.js";
import { splitNsvc } from "../../../formats/modulemd/nsvc.js";
import type { BuildRecord } from "../../../formats/record/record.js";
import { type BuildFile, type BuildFiles, FOLDER_OF, type Kind } from "../../../history/store/build-files.js";
import { verified } from "../../../history/store/fingerprint.js";
import { withFormat } from "../../../history/store/formats.js";
import { stagedName } from "../../../history/store/staging.js";
import { inParallel } from "../../../system/concurrency.js";
import { ifPresent } from "../../../system/files/disk.js";
import { InputError } from "../../../system/problems/failure.js";
import { byBigInt, groupBy, sorted } from "../../../system/text/order.js";
import { repositoryPathOf } from "./finished-modules.js";
import { logsOf, safeName } from "./layout.js";
import { fileNameOf, type PackageBuild } from "./package-builds.js";
import type { Result } from "./result.js";

/** A file, and where its content is. */
type OwnFile = { readonly file: BuildFile } & ({ readonly path: string } | { readonly text: string });

function textFile(file: Omit<BuildFile, "kind">, text: string): OwnFile {
  const content = { size: Buffer.byteLength(text), sha256: createHash("sha256").update(text).digest("hex") };
  return { file: { ...file, kind: "modulemd", ...content }, text };
}

async function logFiles({ madeBy, account }: PackageBuild, result: Result): Promise<OwnFile[]> {
  if (!madeBy) return [];
  const directory = join(result.path, logsOf({ nsvc: madeBy.nsvc, scratch: false }, madeBy.component));
  const files = sorted((await ifPresent(readdir(directory))) ?? []).map(async (name): Promise<OwnFile> => {
    const path = `${FOLDER_OF.logs}/${safeName(account.nvr)}/${safeName(name)}`;
    const content = await verified(join(directory, name), {});
    return { file: { path, kind: "logs", arches: [], ...content }, path: join(directory, name) };
  });
  return Promise.all(files);
}

/** Each context's highest version. */
export async function newestRecords(result: Result): Promise<BuildRecord[]> {
  const builds = (await result.modules.all()).map(({ record }) => ({ record, ...splitNsvc(record.nsvc) }));
  if (builds.length === 0) throw new InputError(`${result.name} has no finished build. Check the path.`);
  return [...groupBy(builds, ({ name, stream, context }) => `${name}:${stream}:${context}`).values()].flatMap(
    (alike) => alike.sort((a, b) => byBigInt(BigInt(b.version), BigInt(a.version)))[0]?.record ?? [],
  );
}

/** The files of a module build in a result directory, with all that a later build needs to reuse its components. */
export async function resultBuild(
  result: Result,
  nsvc: string,
  kinds: readonly Kind[],
): Promise<{ record: BuildRecord; files: BuildFiles }> {
  const module = await result.modules.find(nsvc);
  if (!module) throw new InputError(`${result.name} has no finished build ${nsvc}. Check the NSVC and the path.`);
  const { record, source, document } = module;
  const { arches = [] } = record;
  const folder = `${FOLDER_OF.modulemd}/${safeName(Object.values(moduleNvrOf(splitNsvc(nsvc))).join("-"))}`;
  const own = [
    textFile({ path: `${folder}/modulemd.txt`, arches: [] }, record.modulemd),
    textFile({ path: `${folder}/modulemd.src.txt`, arches: [] }, source),
    ...arches.map((arch) => textFile({ path: `${folder}/modulemd.${arch}.txt`, arches: [arch] }, document)),
  ];
  const shipped = new Set(module.rpms.map(({ file }) => file));
  for (const nvr of record.components.flatMap((component) => component.nvr ?? [])) {
    const build = await result.builds.intact(nvr);
    if ("flaw" in build) throw new InputError(`${nsvc} cannot be published, because ${build.flaw}. Build it again.`);
    const path = `${folder}/${safeName(nvr)}.json`;
    own.push(
      textFile({ path, arches: [], build: nvr, hidden: true }, withFormat(build)),
      ...(await logFiles(build, result)),
    );
    for (const rpm of build.account.rpms) {
      const name = fileNameOf(rpm);
      const file: BuildFile = {
        ...{ path: repositoryPathOf({ nvr, file: name }), kind: rpm.arch === "src" ? "srpms" : "rpms", build: nvr },
        ...{ arches, ...build.files[name], ...(!shipped.has(name) && { hidden: true }) },
      };
      own.push({ file, path: result.builds.pathOf(nvr, rpm) });
    }
  }
  const wanted = new Map(own.filter(({ file }) => kinds.includes(file.kind)).map((one) => [one.file.path, one]));
  const fetch = (files: readonly BuildFile[], directory: string): Promise<void> =>
    inParallel(files, async (file) => {
      const [one, target] = [wanted.get(file.path), join(directory, stagedName(file))];
      if (one) await ("text" in one ? writeFile(target, one.text) : copyFile(one.path, target));
    });
  return {
    record,
    files: { nsvc, place: result.name, kinds, files: [...wanted.values()].map(({ file }) => file), fetch },
  };
}
