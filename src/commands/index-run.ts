import { mkdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { compactIndex } from "../catalog/compact.js";
import { loadCatalog } from "../catalog/load.js";
import { INDEX_IN_DIRECTORY } from "../catalog/sources/local.js";
import { writeAtomically } from "../files/atomic.js";
import type { Host } from "../host/host.js";
import { codeOf, InputError, messageOf, stopOnErrors, UsageError } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import type { Values } from "../request/option.js";
import { counted } from "../text/prose.js";
import { shownSize } from "../text/size.js";
import type { Result } from "./command.js";

export async function runIndex(values: Values, host: Host, problems: Problems): Promise<Result> {
  const sources = values.list("index");
  if (sources.length === 0) throw new UsageError(`Name at least one index to merge with ${values.label("index")}.`);
  const file = await outputFile(values, host);
  const path = host.resolvePath(file);

  const catalog = await loadCatalog(sources, { offline: values.isOn("offline"), wanted: "all" }, host, problems);
  const builds = catalog.allBuilds();
  stopOnErrors(problems);
  if (builds.length === 0) throw new InputError(`The sources hold no usable module build, so ${file} is not written.`);

  const text = compactIndex(builds);
  const content = file.endsWith(".gz") ? gzipSync(text) : Buffer.from(text);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeAtomically(path, content);
  } catch (error) {
    throw new InputError(`Cannot write ${file} (${codeOf(error) ?? messageOf(error)}). Choose another place.`);
  }
  const modules = new Set(builds.map(({ name }) => name)).size;
  const held = `${counted(builds.length, "build")} of ${counted(modules, "module")}`;
  return {
    json: { index: { file, modules, builds: builds.length, bytes: content.length } },
    text: `Wrote ${held} to ${file} (${shownSize(content.length)}).`,
  };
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
