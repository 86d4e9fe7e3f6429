import { quoted } from "../../formats/yaml/node.js";
import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { MIB } from "../../system/text/prose.js";
import { type Checksum, parseChecksum } from "./checksum.js";
import { elementsAt, parseXml } from "./xml.js";

export const REPOMD = "repodata/repomd.xml";
/** It holds for a mirror list and a metalink too. */
export const MAX_REPOMD_BYTES: number = 4 * MIB;

const IN_REPODATA = /\/repodata(\/+(repomd\.xml)?)?$/;

/** A repository's address, also from that of its `repodata` or its `repomd.xml`. */
export function repositoryRoot(address: URL): URL {
  const root = new URL(address);
  root.pathname = root.pathname.replace(IN_REPODATA, "/");
  return root;
}

/** A file of a repository, as `repomd.xml` lists it. */
export interface ListedFile {
  /** The `href` of its location. */
  readonly path: string;
  /** The `xml:base` of its location, which stands in for the repository's address. */
  readonly base?: string;
  readonly checksum: Checksum;
}

/** Gives a repository's metadata file of a type, such as `modules`, if it has one. */
export function readRepomd(repomd: NamedBytes): (type: string) => ListedFile | undefined {
  const entries = elementsAt(parseXml(repomd, "repomd", "repomd.xml"), "data");
  const refuse = (message: string): InputError => new InputError(message, { file: repomd.name });
  return (type) => {
    const entry = entries.findLast(({ attributes }) => attributes.type === type);
    if (!entry) {
      if (!entries.some(({ attributes }) => attributes.type === `${type}_zck`)) return undefined;
      const cause = `The repository has its ${type} metadata only as zchunk, which cannot be read here.`;
      throw refuse(`${cause} Use a repository that has it as gzip, xz, zstd or bzip2 too.`);
    }
    const { href: path = "", "xml:base": base } = elementsAt(entry, "location")[0]?.attributes ?? {};
    checkInside(path, repomd.name);
    const [written] = elementsAt(entry, "checksum");
    const checksum = written && parseChecksum(written.attributes.type, written.text);
    if (checksum) return { path, base, checksum };
    throw refuse(`The ${type} metadata has no checksum of a known type, such as sha256. Check the repository.`);
  };
}

function checkInside(path: string, file: string): void {
  if (path && !/^\/|^[a-z]+:|(^|[/\\])\.\.([/\\]|$)|\p{Cc}/iu.test(path)) return;
  const message = `The location ${quoted(path)} is not a path inside the repository. Check the repository.`;
  throw new InputError(message, { file });
}
