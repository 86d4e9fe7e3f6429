import { readFileSync } from "node:fs";
import { readModule } from "../../src/formats/modulemd/read-module.js";
import { unpack } from "../../src/index/unpack.js";

/** Every `stride`-th module of a published file. */
export async function modulesIn(path, stride = 1) {
  const text = (await unpack({ name: path, bytes: readFileSync(path) })).toString();
  const documents = text.split(/^---$/m).filter((document) => /^document: modulemd$/m.test(document));
  return documents.filter((_, index) => index % stride === 0).map((document) => readModule(document, path));
}

/** The component that stands for every source that a document does not give away. It restricts nothing. */
const UNKNOWN = "(unknown)";

function split(nevra) {
  const [, name, epoch, version, release, arch] = /^(.+)-(\d+):([^-]+)-([^-]+)\.(\w+)$/.exec(nevra);
  return { name, epoch: Number(epoch), version, release, arch, excludeArch: [], exclusiveArch: [] };
}

const wordsOf = (name) => name.replace(/python\d+/, "python").split("-");

/** A document does not name a binary's source, but the two nearly always share a version, a release or a name. */
function sourceOf(rpm, sources) {
  const sameRelease = sources.filter(({ release }) => release === rpm.release);
  const sameVersion = sameRelease.filter(({ version }) => version === rpm.version);
  const likely = [sameVersion, sameRelease].find((list) => list.length > 0) ?? [];
  if (likely.length === 1) return likely[0].name;
  const named = likely.filter(({ name }) => wordsOf(name).every((word) => wordsOf(rpm.name).includes(word)));
  return named.sort((a, b) => b.name.length - a.name.length)[0]?.name ?? UNKNOWN;
}

/** What `finalModules` would have been given for a published module whose tag held these artifacts. */
export function inputBehind(module, artifacts) {
  const listed = artifacts.map(split);
  const sources = listed.filter(({ arch }) => arch === "src");
  const rpms = listed.map((rpm) => ({ ...rpm, sourceName: rpm.arch === "src" ? rpm.name : sourceOf(rpm, sources) }));
  const components = [...module.rpms].map(([key, definition]) => ({ package: definition.name ?? key, definition }));
  // Of two components for one package, the tag has the later build.
  components.sort((a, b) => Number((a.definition.buildorder ?? 0n) - (b.definition.buildorder ?? 0n)));
  const multilib = components.flatMap(({ definition }) => definition.multilib);
  components.push({ package: UNKNOWN, definition: { arches: [], multilib, buildonly: false } });
  const { whitelist } = module.buildopts;
  const buildopts = { ...module.buildopts, whitelist: whitelist.length > 0 ? [...whitelist, UNKNOWN] : [] };
  return { module: { ...module, buildopts }, arches: [module.arch], components, rpms };
}
