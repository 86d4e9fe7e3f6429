import { Problems } from "../../system/problems/problem.js";
import { byBigInt, byBytes, groupBy, sorted, sortedEntries } from "../../system/text/order.js";
import { type Emittable, emitMap } from "../yaml/emit.js";
import { booleanOf, valueAt } from "../yaml/node.js";
import { parseYaml } from "../yaml/parse.js";

/** A build, with the profiles that `dnf module install NAME:STREAM` is to take. */
export interface BuildDefaults {
  readonly name: string;
  readonly stream: string;
  readonly version: string;
  readonly profiles: readonly string[];
}

/**
 * The profiles that a packager's file marks with `default: true`. Where it marks none, the one
 * named `default`, which dnf would not take by itself.
 */
export function defaultProfilesOf(sourceText: string): string[] {
  const [document] = parseYaml(sourceText, "modulemd.src.txt", new Problems());
  const profiles = valueAt(document, "data", "profiles");
  if (profiles?.kind !== "map") return [];
  const isDefault = (name: string): boolean => {
    const mark = valueAt(profiles, name, "default");
    return mark !== undefined && booleanOf(mark) === true;
  };
  const names = sorted(profiles.entries.keys());
  const marked = names.filter(isDefault);
  return marked.length > 0 ? marked : names.filter((name) => name === "default");
}

/**
 * One modulemd-defaults document for each module that has a default profile. Of a stream's builds the highest version
 * decides, as it is the one that dnf installs. No stream is made the default: that would hide the platform's packages.
 */
export function writeDefaults(builds: readonly BuildDefaults[]): string {
  const ascending = builds.toSorted((a, b) => byBigInt(BigInt(a.version), BigInt(b.version)));
  const documents = sortedEntries(groupBy(ascending, ({ name }) => name)).map(([name, own]) => {
    const newest = [...new Map(own.map((build) => [build.stream, build])).values()];
    const marking = newest.filter(({ profiles }) => profiles.length > 0).sort((a, b) => byBytes(a.stream, b.stream));
    if (marking.length === 0) return "";
    const data = new Map<string, Emittable>([
      ["module", name],
      ["modified", { yaml: String(Math.max(...marking.map(minuteOf))) }],
      ["profiles", new Map(marking.map(({ stream, profiles }) => [stream, profiles]))],
    ]);
    return `---\ndocument: modulemd-defaults\nversion: 1\ndata:\n${emitMap(data, "  ")}...\n`;
  });
  return documents.join("");
}

/**
 * Where two repositories disagree on a stream's profiles, the later `modified` wins, and a tie is an error in dnf.
 * It is a time to the minute, which the usual version ends in, with seconds. Any other version stands for itself.
 */
function minuteOf({ version }: BuildDefaults): number {
  return Number(/(\d{12})\d\d$/.exec(version)?.[1] ?? version);
}
