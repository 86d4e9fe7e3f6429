import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { MAX_SOURCE_BYTES } from "../formats/modulemd/read-source.js";
import { textAt } from "../formats/yaml/node.js";
import { readYamlFile } from "../formats/yaml/read-file.js";
import type { Request } from "../options/request.js";
import type { Checkout } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import { InputError } from "../system/problems/failure.js";
import { Problems } from "../system/problems/problem.js";
import { sorted } from "../system/text/order.js";
import { listed } from "../system/text/prose.js";

export const REBUILDERS_SOURCE = "SOURCES/modulemd.src.txt";

export function repositoryName(request: Request, checkout: Checkout | undefined): string | undefined {
  const place = checkout?.url ?? checkout?.root;
  return request.repository?.name ?? (place === undefined ? undefined : basename(place, ".git"));
}

function looksLikeModulemd(path: string): boolean {
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile() || file.size > MAX_SOURCE_BYTES) return false;
  // Without the zero bytes, UTF-16 reads like ASCII.
  const text = readFileSync(path, "latin1").replaceAll("\0", "");
  return /document["']?\s*:\s*["']?modulemd(?:-packager)?(?![\w-])/.test(text);
}

/** The name and the stream that a file gives itself; undefined if it is no modulemd. Its faults are not reported. */
export function declaredIdentity(path: string): { name: string | undefined; stream: string | undefined } | undefined {
  if (!looksLikeModulemd(path)) return undefined;
  return readYamlFile(readFileSync(path), path, new Problems(), ([document]) => ({
    name: textAt(document, "data", "name") || undefined,
    stream: textAt(document, "data", "stream") || undefined,
  }));
}

function sourcesIn(directory: string, name: string, request: Request, host: Host): string[] {
  const fromCwd = (file: string): string => relative(host.cwd, join(directory, file));
  const usual = [`${name}.yaml`, REBUILDERS_SOURCE].find((file) => existsSync(join(directory, file)));
  if (usual) return [fromCwd(usual)];
  const indexes = request.indexes.map((index) => join(host.cwd, index));
  return sorted(readdirSync(directory))
    .filter((file) => /\.ya?ml$/.test(file) && !indexes.includes(join(directory, file)))
    .map(fromCwd)
    .filter((file) => looksLikeModulemd(host.resolvePath(file)));
}

/** The modulemd to use when none is named, as a path from the working directory. */
export function findSource(request: Request, checkout: Checkout | undefined, host: Host): string {
  const name = repositoryName(request, checkout) ?? basename(host.cwd);
  for (const directory of new Set([host.cwd, checkout?.root ?? host.cwd])) {
    const [only, ...others] = sourcesIn(directory, name, request, host);
    if (only === undefined) continue;
    if (others.length === 0) return only;
    throw new InputError(`There are several modulemd files here: ${listed([only, ...others])}. Name the one to use.`);
  }
  throw new InputError(
    `There is no ${name}.yaml, no ${REBUILDERS_SOURCE} and no other modulemd at the root. ` +
      "Name the file to use, and in a workflow check the repository out first.",
  );
}
