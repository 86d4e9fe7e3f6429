import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { ALGORITHMS, type Checksum, parseChecksum } from "./checksum.js";
import { elementsAt, parseXml, type XmlElement } from "./xml.js";

export interface Mirrors {
  /** Of the directories above `repodata`, in the file's order. They may hold variables. */
  readonly addresses: readonly string[];
  /** `repomd.xml` must have one of these, if there are any. */
  readonly checksums: readonly Checksum[];
}

/** As in dnf, a line that is no address is passed over. */
export function readMirrorList({ bytes }: NamedBytes): Mirrors {
  const lines = bytes
    .toString()
    .split(/[\r\n]/)
    .map((line) => line.trim());
  const addresses = lines
    .filter((line) => /^([a-z]+:\/)?\//i.test(line))
    .map((line) => line.replace(/^\//, "file:///"));
  return { addresses, checksums: [] };
}

/** A metalink of version 3, which is the one that dnf reads. Its alternates are earlier states that still count. */
export function readMetalink(metalink: NamedBytes): Mirrors {
  const root = parseXml(metalink, "metalink", "metalink");
  if (elementsAt(root, "file").length > 0) {
    const message = "This is a metalink of version 4, which dnf does not read. Name one of version 3, or a mirror.";
    throw new InputError(message, { file: metalink.name });
  }
  const files = elementsAt(root, "files", "file");
  const file = files.find(({ attributes }) => attributes.name === "repomd.xml");
  if (!file) {
    const message = "The metalink lists no repomd.xml. Check the repository's name and architecture in its address.";
    throw new InputError(message, { file: metalink.name });
  }
  return {
    addresses: elementsAt(file, "resources", "url").map(({ text }) => text.trim()),
    checksums: [file, ...elementsAt(file, "alternates", "alternate")].flatMap(strongestChecksum),
  };
}

function strongestChecksum(element: XmlElement): Checksum[] {
  return elementsAt(element, "verification", "hash")
    .flatMap(({ attributes, text }) => parseChecksum(attributes.type, text) ?? [])
    .sort((a, b) => ALGORITHMS.indexOf(a.algorithm) - ALGORITHMS.indexOf(b.algorithm))
    .slice(0, 1);
}
