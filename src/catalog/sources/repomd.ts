import { createHash } from "node:crypto";
import sax from "sax";
import type { NamedBytes } from "../../host/host.js";
import { InputError } from "../../problems/failure.js";
import { MIB, shownSize } from "../../text/size.js";
import { quoted } from "../../yaml/node.js";

export const REPOMD = "repodata/repomd.xml";
export const MAX_REPOMD_BYTES: number = 4 * MIB;

const ALGORITHMS = new Set(["md5", "sha1", "sha224", "sha256", "sha384", "sha512"]);

export interface Checksum {
  readonly algorithm: string;
  readonly hex: string;
}

export interface ModulesEntry {
  /** Below the repository's root. */
  readonly path: string;
  readonly checksum: Checksum;
}

interface WrittenEntry {
  href?: string;
  type?: string;
  digest: string;
}

/** Where a repository keeps its module index, if it has one. */
export function findModules({ name: file, bytes }: NamedBytes): ModulesEntry | undefined {
  const refuse = (cause: string): InputError => new InputError(`${cause} Check the repository.`, { file });
  if (bytes.length > MAX_REPOMD_BYTES) throw refuse(`repomd.xml is over the limit of ${shownSize(MAX_REPOMD_BYTES)}.`);
  const entry = readEntry(bytes.toString("utf8"), refuse);
  if (!entry) return undefined;
  const { href = "", type = "", digest } = entry;
  if (!href || /^\/|^[a-z]+:|(^|[/\\])\.\.([/\\]|$)|\p{Cc}/iu.test(href)) {
    throw refuse(`The location of the modules, ${quoted(href)}, is not a path inside the repository.`);
  }
  const algorithm = type === "sha" ? "sha1" : type;
  const hex = digest.trim().toLowerCase();
  if (!ALGORITHMS.has(algorithm) || !/^[0-9a-f]{32,128}$/.test(hex)) {
    throw refuse("The modules have no checksum of a known type, such as sha256.");
  }
  return { path: href, checksum: { algorithm, hex } };
}

export function checksumOf(bytes: Buffer | string, algorithm = "sha256"): Checksum {
  return { algorithm, hex: createHash(algorithm).update(bytes).digest("hex") };
}

export function verify(file: NamedBytes, { algorithm, hex }: Checksum): NamedBytes {
  const actual = checksumOf(file.bytes, algorithm).hex;
  if (actual === hex) return file;
  const cause = `The index is damaged or cut off: its ${algorithm} checksum is ${actual}, but repomd.xml says ${hex}.`;
  throw new InputError(`${cause} If the repository was being updated, try again.`, { file: file.name });
}

function readEntry(xml: string, refuse: (cause: string) => InputError): WrittenEntry | undefined {
  const parser = sax.parser(true);
  const open: string[] = [];
  let entry: WrittenEntry | undefined;
  let isWhole = false;
  const isIn = (element: string): boolean => open.length === 3 && open[1] === "modules" && open[2] === element;
  parser.onerror = (): never => {
    throw refuse(`repomd.xml is damaged or cut off on line ${parser.line + 1}, or a web page stands in its place.`);
  };
  parser.onopentag = ({ name, attributes }): void => {
    if (open.length === 0 && name !== "repomd") throw refuse("This is a web page or other XML, not a repomd.xml.");
    const isModules = open.length === 1 && name === "data" && attributes.type === "modules";
    open.push(isModules ? "modules" : name);
    if (isModules) entry = { digest: "" };
    if (entry && isIn("location")) entry.href = attributes.href?.toString();
    if (entry && isIn("checksum")) entry.type = attributes.type?.toString().toLowerCase();
  };
  parser.ontext = (text): void => {
    if (entry && isIn("checksum")) entry.digest += text;
  };
  parser.onclosetag = (): void => {
    open.pop();
    isWhole = open.length === 0;
  };
  parser.write(xml).close();
  if (!isWhole) throw refuse("repomd.xml is empty or cut off.");
  return entry;
}
