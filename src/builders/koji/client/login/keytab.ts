import { InputError } from "../../../../system/problems/failure.js";
import { listed } from "../../../../system/text/prose.js";
import type { KeyFile } from "./key-files.js";

const HEADER = Buffer.from([5, 2]);

export interface Keytab {
  readonly principal: string;
  readonly content: Buffer;
}

/**
 * A keytab with the keys of one principal: the wanted one, whose realm may be left out, or else the first.
 * curl cannot be told a principal, and logs in as a keytab's first.
 */
export function keytabFor(wanted: string | undefined, file: KeyFile): Keytab {
  const entries = entriesOf(file);
  const principals = [...new Set(entries.map((entry) => entry.principal))];
  const principal = principals.find((name) => wanted === undefined || isPrincipal(name, wanted));
  if (principal === undefined) {
    throw new InputError(`The keytab in ${file.source} has no key for ${wanted}. Use ${listed(principals, "or")}.`);
  }
  const own = entries.filter((entry) => entry.principal === principal).map((entry) => entry.content);
  return { principal, content: Buffer.concat([HEADER, ...own]) };
}

export function isPrincipal(name: string, wanted: string): boolean {
  return name === wanted || name.startsWith(`${wanted}@`);
}

/** After the header, each entry has its size in front. A negative size marks a deleted one, and zero the end. */
function entriesOf({ content, source }: KeyFile): Keytab[] {
  const entries: Keytab[] = [];
  try {
    let at = HEADER.length;
    while (at < content.length && content.readInt32BE(at) !== 0) {
      const size = content.readInt32BE(at);
      const end = at + 4 + Math.abs(size);
      if (end > content.length) throw new RangeError("cut off");
      const entry = content.subarray(at, end);
      if (size > 0) entries.push({ principal: principalOf(entry), content: entry });
      at = end;
    }
    if (entries.length > 0 && content.subarray(0, HEADER.length).equals(HEADER)) return entries;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new InputError(`There is no whole keytab in ${source}. Check it with "klist -k".`);
}

/** An entry goes on with the number of parts in its name, the realm and those parts, each text after its length. */
function principalOf(entry: Buffer): string {
  const texts: string[] = [];
  for (let at = 6; texts.length <= entry.readUInt16BE(4); ) {
    const end = at + 2 + entry.readUInt16BE(at);
    // Were a length wrong, the key would be shown as a name.
    if (end >= entry.length) throw new RangeError("cut off");
    texts.push(entry.toString("utf8", at + 2, end));
    at = end;
  }
  const [realm, ...parts] = texts;
  return `${parts.join("/")}@${realm}`;
}
