import { stat } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openHub } from "../builders/koji/client/open-hub.js";
import { moduleDocuments } from "../builders/koji/module-builds.js";
import { compactIndex } from "../index/compact.js";
import { loadCatalog } from "../index/load.js";
import type { FromKoji } from "../index/sources/koji.js";
import { INDEX_IN_DIRECTORY } from "../index/sources/local.js";
import { readHubRequest } from "../options/hub-options.js";
import type { Values } from "../options/option.js";
import { writeUserFile } from "../system/files/user-files.js";
import type { Host } from "../system/host/host.js";
import { InputError, stopOnErrors, UsageError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { counted, shownSize } from "../system/text/prose.js";
import type { Result } from "./command.js";

export async function runIndex(values: Values, host: Host, problems: Problems): Promise<Result> {
  const sources = values.list("index");
  if (sources.length === 0) throw new UsageError(`Name at least one index to merge with ${values.label("index")}.`);
  const file = await outputFile(values, host);

  const options = { offline: values.isOn("offline"), wanted: "all", fromKoji: await kojiSource(values, host) } as const;
  const catalog = await loadCatalog(sources, options, host, problems);
  const builds = catalog.allBuilds();
  stopOnErrors(problems);
  if (builds.length === 0) throw new InputError(`The sources hold no usable module build, so ${file} is not written.`);

  const text = compactIndex(builds);
  const content = file.endsWith(".gz") ? gzipSync(text) : Buffer.from(text);
  await writeUserFile(file, content, host);
  const modules = new Set(builds.map(({ name }) => name)).size;
  const held = `${counted(builds.length, "build")} of ${counted(modules, "module")}`;
  return {
    json: { index: { file, modules, builds: builds.length, bytes: content.length } },
    text: `Wrote ${held} to ${file} (${shownSize(content.length)}).`,
  };
}

async function kojiSource(values: Values, host: Host): Promise<FromKoji | undefined> {
  const request = readHubRequest(values);
  if (!request) return undefined;
  const hub = await openHub(request, host);
  return (tag, names) => moduleDocuments(hub, tag, names);
}

async function outputFile(values: Values, host: Host): Promise<string> {
  const out = values.text("out");
  if (!out) throw new UsageError(`Name the file to write with ${values.label("out")}.`);
  const existing = await stat(host.resolvePath(out)).catch(() => undefined);
  if (out.endsWith("/") || existing?.isDirectory()) return join(out, INDEX_IN_DIRECTORY);
  // Renaming over a device or a pipe would replace it.
  if (existing && !existing.isFile()) throw new UsageError(`${out} is not a regular file. Name a file to write.`);
  if (/\.(xz|zst|bz2)$/.test(out))
    throw new UsageError(`${out} cannot be written: only gzip can. End the name in .gz.`);
  return out;
}
