import { readModule } from "../../formats/modulemd/read-module.js";
import type { BuildRecord } from "../../formats/record/record.js";
import { checkRecord, type ParsedRecord } from "../../history/parse-record.js";
import { newestFirst } from "../../plan/reuse/earlier-build.js";
import { InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { groupBy } from "../../system/text/order.js";
import { moduleBuilds, moduleField } from "../koji/module-builds.js";
import { getTag, listTagged } from "./client/calls.js";
import { archesOfTag, type Build } from "./client/entities.js";
import type { Hub } from "./client/hub.js";
import { recordOfMbsBuild, withTagContent } from "./mbs-record.js";

const EXTRA_KEY = "module-build-action";

/** What goes into a module build's `extra`: its record, less what the build itself says. */
export function extraOf({ modulemd: _, koji: _koji, ...record }: BuildRecord): Record<string, unknown> {
  return { [EXTRA_KEY]: { record: { ...record, state: "ready", completed: null } } };
}

export function isOurs(build: Build): boolean {
  return build.extra?.[EXTRA_KEY] !== undefined;
}

function parseBuild(build: Build): ParsedRecord {
  const modulemd = moduleField(build, "modulemd_str");
  if (modulemd === undefined) return { flaw: "it has no modulemd" };
  const ours = build.extra?.[EXTRA_KEY];
  if (ours !== undefined) {
    const stored = ours instanceof Object && "record" in ours ? ours.record : undefined;
    return checkRecord(stored instanceof Object ? { ...stored, modulemd } : stored);
  }
  try {
    const record = recordOfMbsBuild(readModule(modulemd, build.nvr), modulemd);
    return record ? { record } : { flaw: "its modulemd does not say what it was built with" };
  } catch (error) {
    if (error instanceof InputError) return { flaw: "its modulemd cannot be read" };
    throw error;
  }
}

/** The record of a module build in Koji, ours or MBS's. */
export function recordInKoji(build: Build, hub: Hub): ParsedRecord {
  const parsed = parseBuild(build);
  if (!("record" in parsed)) return parsed;
  const completed = new Date((build.completion_ts ?? 0) * 1000).toISOString();
  const koji = { hub: hub.url, tag: moduleField(build, "content_koji_tag") ?? "", build: build.build_id };
  return { record: { ...parsed.record, completed, koji } };
}

/** Looks up the NVRs of a build that MBS made. Without its tag they stay null, and nothing is reused from it. */
async function completeMbsRecord(record: BuildRecord, hub: Hub): Promise<BuildRecord> {
  const name = record.koji?.tag ?? "";
  const [tag, builds] = await hub.tryAll([getTag(name), listTagged(name, { latest: true })]);
  if (tag instanceof Error || builds instanceof Error) return record;
  return withTagContent(record, new Map(builds.map((build) => [build.package_name, build.nvr])), archesOfTag(tag));
}

/** Like `recordInKoji`, with the NVRs looked up if MBS made the build. */
export async function wholeRecordInKoji(build: Build, hub: Hub): Promise<ParsedRecord> {
  const parsed = recordInKoji(build, hub);
  if ("flaw" in parsed || isOurs(build)) return parsed;
  return { record: await completeMbsRecord(parsed.record, hub) };
}

/** The hub's finished builds of a stream. `named` is an NSVC that may be reused from although it is not the newest. */
export async function recordsInKoji(
  hub: Hub,
  module: { name: string; stream: string; named?: string },
  problems: Problems,
): Promise<BuildRecord[]> {
  const ours: BuildRecord[] = [];
  const ofMbs: BuildRecord[] = [];
  for (const build of await moduleBuilds(hub, [module.name])) {
    if (moduleField(build, "stream") !== module.stream) continue;
    const parsed = recordInKoji(build, hub);
    if ("record" in parsed) (isOurs(build) ? ours : ofMbs).push(parsed.record);
    else problems.warn(`Koji's module build ${build.nvr} is passed over, because ${parsed.flaw}.`);
  }
  // Only the last of each kind can be chosen, so the older tags are not worth a request.
  const kinds = groupBy(newestFirst(ofMbs), ({ buildContext, source }) => `${buildContext} ${source === null}`);
  const completed = [...kinds.values()].flatMap((alike) =>
    alike.map((record, i) => (i === 0 || record.nsvc === module.named ? completeMbsRecord(record, hub) : record)),
  );
  return [...ours, ...(await Promise.all(completed))];
}
