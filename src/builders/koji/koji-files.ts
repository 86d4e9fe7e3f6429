import { createHash } from "node:crypto";
import { utimes } from "node:fs/promises";
import { join, posix } from "node:path";
import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import { nevraOf } from "../../formats/rpm/nevra.js";
import { textAt, valueAt } from "../../formats/yaml/node.js";
import { parseYaml } from "../../formats/yaml/parse.js";
import { type BuildFile, type BuildFiles, FOLDER_OF, isSafePath, type Kind } from "../../history/store/build-files.js";
import { stagedName } from "../../history/store/staging.js";
import { inParallel } from "../../system/concurrency.js";
import type { Host } from "../../system/host/host.js";
import { optionLabel } from "../../system/host/host.js";
import { parseUrl, shownUrl, urlBelow } from "../../system/net/address.js";
import { download, downloadToFile } from "../../system/net/http-download.js";
import { InputError } from "../../system/problems/failure.js";
import { Problems } from "../../system/problems/problem.js";
import { sortedSet } from "../../system/text/order.js";
import { listed, MIB } from "../../system/text/prose.js";
import { getModuleBuild, moduleField } from "../koji/module-builds.js";
import { getBuildLogs, listAllRpms, listModuleFiles } from "./client/calls.js";
import { type Archive, BUILD_COMPLETE, type Build, type Rpm } from "./client/entities.js";
import type { Hub } from "./client/hub.js";

const MOST_MODULEMD_BYTES = 64 * MIB;
/** By Koji's `checksum_type`. */
const DIGESTS = new Map<number, "md5" | "sha256">([
  [0, "md5"],
  [2, "sha256"],
]);

/** A file, and its path on Koji's file server. */
type KojiFile = BuildFile & { readonly source: string };

/** The files of a module build in Koji. RPMs that no final modulemd lists are hidden. */
export async function kojiBuild(hub: Hub, nsvc: string, kinds: readonly Kind[], host: Host): Promise<BuildFiles> {
  const top = parseUrl(hub.files);
  const { build, tag } = await findModule(hub, nsvc);
  const [archives, [rpms, components]] = await hub.callAll([listModuleFiles(build.build_id), listAllRpms(tag)]);
  const documents = archives.map((archive) => moduleFile(build, archive));
  const artifacts = await readArtifacts(documents, top, hub.ca, host);
  const packages = rpmFiles(artifacts, rpms, components, `The tag ${tag} of ${nsvc}`);
  const arches = documents.flatMap((document) => document.arches);
  const logs = kinds.includes("logs") ? await logFiles(hub, [build, ...components], arches) : [];

  const files = [...documents, ...packages, ...logs].filter(({ kind }) => kinds.includes(kind));
  const stray = files.find(({ path, kind }) => !isSafePath(path, kind));
  if (stray) throw new InputError(`Koji names a file ${JSON.stringify(stray.path)}, which would leave its folder.`);
  const sources = new Map(files.map(({ path, source }) => [path, source]));
  const fetchOne = async (file: BuildFile, directory: string): Promise<void> => {
    const target = join(directory, stagedName(file));
    const limits = { maxBytes: file.size ?? Number.MAX_SAFE_INTEGER, quiet: true, ca: hub.ca };
    const { lastModified } = await downloadToFile(urlBelow(top, sources.get(file.path) ?? ""), target, limits, host);
    const seconds = Date.parse(lastModified ?? "") / 1000;
    if (seconds > 0) await utimes(target, seconds, seconds);
  };
  return {
    nsvc,
    place: shownUrl(top),
    kinds,
    files: files.map(({ source: _, ...file }) => file),
    fetch: (wanted, directory) => inParallel(wanted, (file) => fetchOne(file, directory)),
  };
}

export async function findModule(hub: Hub, nsvc: string): Promise<{ build: Build; tag: string }> {
  const parts = splitNsvc(nsvc);
  const build = await hub.call(getModuleBuild(parts));
  const tag = moduleField(build, "content_koji_tag");
  // Koji's version has "_" for "-", so two streams can share an NVR.
  if (build?.state === BUILD_COMPLETE && tag && moduleField(build, "stream") === parts.stream) return { build, tag };
  throw new InputError(
    `${hub.url} has no finished module build ${nsvc}. Check the NSVC and the hub; a scratch build is never imported.`,
  );
}

function directoryOf({ volume_name: volume, package_name: name, version, release }: Build): string {
  return `${volume && volume !== "DEFAULT" ? `vol/${volume}/` : ""}packages/${name}/${version}/${release}`;
}

function moduleFile(build: Build, { filename, size, checksum, checksum_type: type }: Archive): KojiFile {
  const arch = /^modulemd\.(\w+)\.txt$/.exec(filename)?.[1];
  const digest = DIGESTS.get(type);
  return {
    path: `${FOLDER_OF.modulemd}/${build.nvr}/${filename}`,
    kind: "modulemd",
    arches: arch === undefined || arch === "src" ? [] : [arch],
    size: Number(size),
    ...(digest && { [digest]: checksum }),
    source: `${directoryOf(build)}/files/module/${filename}`,
  };
}

/** For each RPM, as `name-epoch:version-release.arch`, the architectures whose final modulemd lists it. */
async function readArtifacts(
  documents: readonly KojiFile[],
  top: URL,
  ca: string | undefined,
  host: Host,
): Promise<Map<string, string[]>> {
  const artifacts = new Map<string, string[]>();
  const finals = documents.filter(({ arches }) => arches.length > 0);
  await inParallel(finals, async ({ source, arches, md5, sha256 }) => {
    const url = urlBelow(top, source);
    const { bytes } = await download(url, { maxBytes: MOST_MODULEMD_BYTES, quiet: true, ca }, host);
    const actual = createHash(md5 === undefined ? "sha256" : "md5")
      .update(bytes)
      .digest("hex");
    const [document] = actual === (md5 ?? sha256 ?? actual) ? parseYaml(bytes.toString(), source, new Problems()) : [];
    if (!document) {
      const fix = `Check ${optionLabel(host, "koji-files")}.`;
      throw new InputError(`${shownUrl(url)} is not the modulemd that the hub has. ${fix}`);
    }
    const list = valueAt(document, "data", "artifacts", "rpms");
    for (const nevra of list?.kind === "list" ? list.items.flatMap((item) => textAt(item) ?? []) : []) {
      artifacts.set(nevra, sortedSet([...(artifacts.get(nevra) ?? []), ...arches]));
    }
  });
  return artifacts;
}

function rpmFiles(
  artifacts: ReadonlyMap<string, readonly string[]>,
  rpms: readonly Rpm[],
  components: readonly Build[],
  tag: string,
): KojiFile[] {
  const builds = new Map(components.map((build) => [build.build_id, build]));
  const missing = new Set(artifacts.keys());
  const seen = new Set<string>();
  const files = rpms.flatMap((rpm): KojiFile[] => {
    const { name, version, release, arch, size, payloadhash, build_id: id } = rpm;
    const nevra = nevraOf(rpm);
    const [arches, build] = [artifacts.get(nevra), builds.get(id)];
    if (!build || seen.has(nevra)) return [];
    seen.add(nevra);
    missing.delete(nevra);
    const kind = arch === "src" || arch === "nosrc" ? "srpms" : "rpms";
    const file = `${name}-${version}-${release}.${arch}.rpm`;
    const source = `${directoryOf(build)}/${arch}/${file}`;
    const digest = /^[0-9a-f]{32}$/.test(payloadhash) && { sigmd5: payloadhash };
    const use = arches ? { arches } : { arches: [], hidden: true };
    return [
      { path: `${FOLDER_OF[kind]}/${file}`, kind, ...use, build: build.nvr, size: Number(size), ...digest, source },
    ];
  });
  if (missing.size === 0) return files;
  throw new InputError(
    `${tag} no longer holds ${listed(sortedSet(missing), "and", 4)}. Tag the build again, or build a new version.`,
  );
}

async function logFiles(hub: Hub, builds: readonly Build[], arches: readonly string[]): Promise<KojiFile[]> {
  const logs = await hub.callAll(builds.map((build) => getBuildLogs(build.build_id)));
  return builds.flatMap(({ nvr }, i) =>
    (logs[i] ?? []).map(
      ({ name, dir, path }): KojiFile => ({
        path: `${FOLDER_OF.logs}/${nvr}/${posix.normalize(`${dir}/${name}`)}`,
        kind: "logs",
        arches: arches.includes(dir) ? [dir] : [],
        source: posix.normalize(path),
      }),
    ),
  );
}
