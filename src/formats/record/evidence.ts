// What each build of a module had in its buildroots, as the field `evidence` of a record holds it.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { sortedSet } from "../../system/text/order.js";

/** Far above any real module's, and low enough that a damaged record cannot fill the memory. */
const MOST_BYTES = 64 * 2 ** 20;

export interface Installed {
  readonly nevra: string;
  /** Set unless it is the platform's: its module's `name:stream`, or empty where that is not known. */
  readonly stream?: string;
}

/** A binary RPM, with the names by which it can get into a buildroot beside its own. */
export interface Offer {
  readonly nevra: string;
  readonly provides: readonly string[];
  readonly obsoletes: readonly string[];
}

/** One package's build, over all its architectures. */
export interface Evidence {
  readonly installed: readonly Installed[];
  /** The names in its BuildRequires. A builder may add those that the installed RPMs require. */
  readonly needs: readonly string[];
  /** The NVRs and the dependencies' NSVCs that it could see. What is not listed counts as new to it. */
  readonly saw: readonly string[];
  /** The packages that the module's and its dependencies' profiles added to its buildroots. */
  readonly profile: readonly string[];
  readonly rpms: readonly Offer[];
}

function toLists({ installed, needs, saw, profile, rpms }: Evidence): (readonly string[])[] {
  return [
    installed.map(({ nevra, stream }) => (stream === undefined ? nevra : `${nevra}\t${stream}`)),
    needs,
    saw,
    profile,
    rpms.map(({ nevra, provides, obsoletes }) => [nevra, provides.join(" "), obsoletes.join(" ")].join("\t")),
  ];
}

function fromLists([installed = [], needs = [], saw = [], profile = [], rpms = []]: string[][]): Evidence {
  const words = (text = ""): string[] => text.split(" ").filter(Boolean);
  return {
    installed: installed.map((line) => line.split("\t")).map(([nevra = "", stream]) => ({ nevra, stream })),
    ...{ needs, saw, profile },
    rpms: rpms
      .map((line) => line.split("\t"))
      .map(([nevra = "", provides, obsoletes]) => ({ nevra, provides: words(provides), obsoletes: words(obsoletes) })),
  };
}

/** Buildroots have most in common, so each text stands once in a table, and a list holds the gaps between its rows. */
export function packEvidence(byNvr: ReadonlyMap<string, Evidence>): string {
  const builds = [...byNvr].map(([nvr, evidence]) => [nvr, toLists(evidence)] as const);
  const table = sortedSet(builds.flatMap(([, lists]) => lists.flat()));
  const rows = new Map(table.map((text, row) => [text, row]));
  const gapsOf = (list: readonly string[]): number[] =>
    [...new Set(list.map((text) => rows.get(text) ?? 0))]
      .sort((a, b) => a - b)
      .map((row, i, all) => row - (all[i - 1] ?? 0));
  const packed = { table, builds: builds.map(([nvr, lists]) => [nvr, lists.map(gapsOf)]) };
  return deflateRawSync(JSON.stringify(packed)).toString("base64");
}

/** By NVR. What cannot be read is no evidence, which costs a rebuild and no more. */
export function unpackEvidence(text: string | undefined): Map<string, Evidence> {
  if (text === undefined) return new Map();
  try {
    const json = inflateRawSync(Buffer.from(text, "base64"), { maxOutputLength: MOST_BYTES }).toString();
    const { table, builds }: { table: unknown[]; builds: [string, number[][]][] } = JSON.parse(json);
    const textsOf = (gaps: readonly number[]): string[] => {
      let row = 0;
      return gaps.map((gap) => {
        row += gap;
        const found = table[row];
        if (typeof found !== "string") throw new RangeError();
        return found;
      });
    };
    return new Map(builds.map(([nvr, lists]) => [nvr, fromLists(lists.map(textsOf))]));
  } catch {
    return new Map();
  }
}
