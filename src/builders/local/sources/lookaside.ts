import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { copyFile, lstat, mkdir, readdir, rename, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { parseUrl, shownUrl } from "../../../system/net/address.js";
import { downloadToFile, type Surroundings } from "../../../system/net/http-download.js";
import { InputError } from "../../../system/problems/failure.js";
import { sorted } from "../../../system/text/order.js";
import { findLayout, isDirectory, readInside } from "./dist-git.js";
import { fileDigest } from "./source-directory.js";

const MOST_BYTES = 2 ** 36;
/** By the length of a digest in hex. */
const ALGORITHMS: Readonly<Record<number, string>> = { 32: "md5", 40: "sha1", 64: "sha256", 128: "sha512" };
const TAGGED_LINE = /^(?<tag>\w+) \((?<file>.+)\) = (?<hash>[0-9a-f]+)$/i;
const PLAIN_LINE = /^(?<hash>[0-9a-f]+)\s+\*?(?:SOURCES\/)?(?<file>.+)$/i;

export interface LookasideFile {
  readonly filename: string;
  readonly hashtype: string;
  readonly hash: string;
}

export interface LookasideRequest {
  /** A copy of the package's files, which the listed ones are added to. */
  readonly directory: string;
  readonly package: string;
  /** The name of the package's repository. */
  readonly name: string;
  readonly branch: string | null;
  /** The setting `rpms-default-cache`. */
  readonly template: string | null;
  readonly cacheDirectory: string;
  readonly offline: boolean;
}

/** Reads `sources` or `.NAME.metadata`. */
export function parseLookasideList(text: string, listName: string): LookasideFile[] {
  return text.split("\n").flatMap((whole, index) => {
    const line = whole.trim();
    if (line === "" || line.startsWith("#")) return [];
    const { tag, file = "", hash = "" } = (TAGGED_LINE.exec(line) ?? PLAIN_LINE.exec(line))?.groups ?? {};
    const hashtype = ALGORITHMS[hash.length];
    const refuse = (cause: string): InputError => new InputError(`Line ${index + 1} of ${listName} ${cause}.`);
    if (hashtype === undefined || (tag !== undefined && tag.toLowerCase() !== hashtype)) {
      throw refuse('names no file with its digest. Write it as "SHA512 (FILE) = DIGEST" or "DIGEST FILE"');
    }
    if (/[/\0]|^\.\.?$|^\.git$/.test(file))
      throw refuse(`has the path ${JSON.stringify(file)}. Give only a file's name`);
    return [{ filename: file, hashtype, hash: hash.toLowerCase() }];
  });
}

function urlOf(file: LookasideFile, { name, branch, template }: LookasideRequest): URL {
  if (template === null) {
    throw new InputError(
      `${name} needs ${file.filename} from a lookaside cache. Give its URL in the setting rpms-default-cache.`,
    );
  }
  const values: Readonly<Record<string, string | null>> = { ...file, name, branch };
  const filled = template.replace(/\{(\w*)\}/g, (field, key: string) => {
    const value = Object.hasOwn(values, key) ? values[key] : undefined;
    if (value) return encodeURIComponent(value).replaceAll("%2F", "/");
    throw new InputError(
      value === null
        ? `rpms-default-cache has {branch}, and ${name} is built from no branch. Write the branch into the setting.`
        : `rpms-default-cache has ${field}. It may have {name}, {filename}, {hashtype}, {hash} and {branch}.`,
    );
  });
  return parseUrl(filled);
}

async function matches(path: string, { hashtype, hash }: LookasideFile): Promise<boolean> {
  const isFile = (await lstat(path).catch(() => undefined))?.isFile();
  return isFile === true && (await fileDigest(path, hashtype)) === hash;
}

/** The file's path in the cache. It is checked each time, so a damaged one is downloaded again. */
async function cached(file: LookasideFile, request: LookasideRequest, host: Surroundings): Promise<string> {
  const path = join(request.cacheDirectory, "lookaside", `${file.hashtype}-${file.hash}`);
  if (await matches(path, file)) return path;
  if (request.offline) throw new InputError(`${file.filename} is not downloaded yet, and this run is offline.`);
  const url = urlOf(file, request);
  const draft = `${path}.${randomUUID()}.part`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await downloadToFile(url, draft, { maxBytes: MOST_BYTES }, host);
    if (!(await matches(draft, file))) {
      throw new InputError(
        `${shownUrl(url)} does not have the ${file.hashtype} digest that ${request.name} lists for ${file.filename}. ` +
          "Correct the list, or upload the file again.",
      );
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
  return path;
}

/** Adds the files that a package's `sources` or `.NAME.metadata` lists, unless they are there with the right digest. */
export async function addLookasideFiles(request: LookasideRequest, host: Surroundings): Promise<void> {
  const { directory, name } = request;
  const { sources } = await findLayout(directory, request.package);
  for (const list of sorted(await readdir(directory)).filter((file) => /^(?:sources|\..+\.metadata)$/.test(file))) {
    if (await isDirectory(join(directory, list))) continue;
    const text = String(await readInside(directory, join(directory, list)));
    for (const file of parseLookasideList(text, `${name}'s ${list}`)) {
      if (sources !== directory && !(await isDirectory(sources))) {
        await rm(sources, { force: true });
        await mkdir(sources);
      }
      const target = join(sources, file.filename);
      if (await matches(target, file)) continue;
      if (await lstat(target).catch(() => undefined)) {
        throw new InputError(
          `${name}'s ${basename(target)} does not have the digest that ${list} lists. Correct the list, or remove the file.`,
        );
      }
      await copyFile(await cached(file, request, host), target, constants.COPYFILE_FICLONE);
    }
  }
}
