import type { Nevra } from "../../formats/rpm/nevra.js";
import { byEvr } from "../../formats/rpm/rpm-order.js";
import type { Host } from "../../system/host/host.js";
import { groupBy } from "../../system/text/order.js";
import { unpack } from "../unpack.js";
import { openRepository } from "./open.js";
import type { Repository } from "./repository.js";
import { elementsAt, parseXml } from "./xml.js";

export interface ListedRpm extends Nevra {
  /** With those of its files that the primary list has: programs, and what is under /etc. */
  readonly provides: readonly string[];
  readonly obsoletes: readonly string[];
}

/** A repository's binary RPMs with these names. Its list is too large to parse whole, so only their entries are. */
export async function primaryRpms(repository: Repository, names: Iterable<string>, host: Host): Promise<ListedRpm[]> {
  const packed = await (await openRepository(repository, host)).dataFile("primary");
  if (!packed) return [];
  const bytes = await unpack(packed);
  const rpms: ListedRpm[] = [];
  for (const name of names) {
    const mark = `<name>${name}</name>`;
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
      const end = bytes.indexOf("</package>", at) + "</package>".length;
      const entry = { name: packed.name, bytes: bytes.subarray(bytes.lastIndexOf("<package", at), end) };
      const element = parseXml(entry, "package", "primary.xml");
      const arch = elementsAt(element, "arch")[0]?.text ?? "src";
      const { epoch, ver: version = "", rel: release = "" } = elementsAt(element, "version")[0]?.attributes ?? {};
      const namesOf = (kind: string): string[] =>
        elementsAt(element, "format", kind, "entry").flatMap(({ attributes }) => attributes.name ?? []);
      const provides = [...namesOf("provides"), ...elementsAt(element, "format", "file").map(({ text }) => text)];
      const rpm = { name, epoch: Number(epoch) || null, version, release, arch };
      if (arch !== "src") rpms.push({ ...rpm, provides, obsoletes: namesOf("obsoletes") });
    }
  }
  return rpms;
}

/** The highest of each name and architecture. */
export function newestRpms(rpms: readonly Nevra[]): Nevra[] {
  return [...groupBy(rpms, ({ name, arch }) => `${name}.${arch}`).values()].flatMap((alike) =>
    alike.sort(byEvr).slice(-1),
  );
}
