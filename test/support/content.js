import { finalModules } from "../../src/builders/artifacts/final-modulemd.js";
import { readModule } from "../../src/formats/modulemd/read-module.js";

/** An expanded document of app:1-x, with `more` below `data`. */
export function expandedModuleWith(more) {
  const text = `document: modulemd
version: 2
data:
  name: app
  stream: 1-x
  version: 18446744073709551615
  context: "00000001"
  summary: An app
  description: Made up, in Zürich.
  license: {module: [MIT], content: [Stale]}
  xmd: {mbs: {mse: true}, ours: {kept: "yes"}}
  dependencies:
  - buildrequires: {platform: [el9]}
    requires: {platform: [el9]}
  profiles: {common: {rpms: [app]}}
  api: {rpms: [app]}
${more.replace(/^/gm, "  ")}
`;
  return readModule(text, "app.yaml");
}

/** One Koji build: its source RPM and these binaries, each given as `name.arch`. */
export function rpmsOf(sourceName, binaries, changes = {}) {
  return [`${sourceName}.src`, ...binaries].map((file, index) => ({
    name: file.slice(0, file.lastIndexOf(".")),
    arch: file.slice(file.lastIndexOf(".") + 1),
    epoch: null,
    version: "1",
    release: "2.el9",
    sigmd5: String(index).padStart(32, "0"),
    sourceName,
    license: "MIT",
    excludeArch: [],
    exclusiveArch: [],
    ...changes,
  }));
}

export function finalOf(more, rpms, arches = ["aarch64", "i686", "x86_64"]) {
  const module = expandedModuleWith(more);
  const components = [...module.rpms].map(([key, definition]) => ({ package: definition.name ?? key, definition }));
  return finalModules({ module, arches, components, rpms });
}
