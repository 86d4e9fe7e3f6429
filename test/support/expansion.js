import { scratchDirectory } from "./files.js";
import { indexDocument } from "./index-documents.js";
import { modulemd, runInProcess } from "./project.js";

export function el8Platforms(...streams) {
  return Object.fromEntries(streams.map((stream) => [stream, { "virtual-streams": ["el8"] }]));
}

/** A source whose one dependency set has each buildrequired module on a line of its own, from line 9. */
export function sourceWith(buildrequires, requires = { platform: "el8" }) {
  const lines = (lists) =>
    Object.entries(lists)
      .map(([module, streams]) => `      ${module}: [${streams}]\n`)
      .join("");
  return `document: modulemd
version: 2
data:
  summary: s
  description: d
  license: {module: [MIT]}
  dependencies:
  - buildrequires:
${lines(buildrequires)}    requires:
${lines(requires)}`;
}

/** An index from `{ "name:stream[:version[:context]]": { module: "streams", on: "platform built on" } }`. */
export function indexOf(builds) {
  return Object.entries(builds)
    .map(([id, { on = "el8.6.0", ...requires }]) => {
      const [name, stream, version = "1", context = "c0"] = id.split(":");
      return indexDocument([name, stream, version, context].join(":"), {
        builtOn: on,
        requires: { platform: "el8", ...requires },
      });
    })
    .join("");
}

/** Plans `app:main` offline, by default on the one platform el8.6.0. */
export async function planOf({ source = modulemd(), builds, settings, files, ...options }) {
  const directory = scratchDirectory({
    "app.yaml": source,
    "settings.json": JSON.stringify({ platforms: el8Platforms("el8.6.0"), ...settings }),
    ...(builds && { index: indexOf(builds) }),
    ...files,
  });
  const defaults = {
    modulemd: "app.yaml",
    config: "settings.json",
    stream: "main",
    "module-version": "1",
    offline: true,
  };
  return {
    directory,
    ...(await runInProcess("plan", directory, { ...defaults, index: builds && "index", ...options })),
  };
}
