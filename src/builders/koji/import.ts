import type { BuildRecord } from "../../formats/record/record.js";
import { kojiSourceUrl } from "../../system/git/repository-url.js";
import { type Asker, optionLabel } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { groupBy } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import { digestOfRpms } from "../account.js";
import type { FinalModule } from "../artifacts/final-modulemd.js";
import type { Finished } from "../builder.js";
import { standingBuilds } from "../check.js";
import { uncheckable } from "../context-build.js";
import { getModuleBuild } from "../koji/module-builds.js";
import type { Content } from "../module-content.js";
import { headersOf, lostFile } from "./accounts.js";
import { cgImport, deleteBuildTarget, getBuildTarget, listLatestRpms } from "./client/calls.js";
import { BUILD_COMPLETE, BUILD_DELETED, type Build } from "./client/entities.js";
import type { Hub } from "./client/hub.js";
import { converge, ensure } from "./converge.js";
import { importOf } from "./import-files.js";
import type { Started } from "./job.js";
import { extraOf, wholeRecordInKoji } from "./records.js";
import type { SharedConnection } from "./shared-connection.js";
import type { ModuleInputs } from "./survey.js";
import { tagBuilds } from "./tagging.js";

/** The metadata lists each RPM three times or more, which in a large module is more than a call may hold. */
const METADATA_FILE = "metadata.json";

/** The `build.log` of the module's build: each decision, and what came of it. */
function logOf({ nsvc, strategy, buildroot, reuseNotes, components }: BuildRecord): string {
  const decisions = components.map(({ batch, name, reason, nvr }) => `batch ${batch}, ${name}: ${reason} (${nvr})`);
  return [nsvc, `buildroot: ${buildroot.join(" ")}`, `strategy: ${strategy}`, ...reuseNotes, ...decisions, ""].join(
    "\n",
  );
}

export function versionUsedUp({ nvr }: Build, host: Asker): InputError {
  return new InputError(
    `Koji's build ${nvr} was deleted, and Koji never takes a name twice, so this version is used up. Make a new commit, or give a higher version in ${optionLabel(host, "module-version")}.`,
  );
}

export async function recordOfImport(build: Build, hub: Hub): Promise<BuildRecord> {
  const parsed = await wholeRecordInKoji(build, hub);
  if ("record" in parsed) return parsed.record;
  throw new InputError(`Koji already has a module build ${build.nvr}, but ${parsed.flaw}. Make a new module version.`);
}

/** The builds were checked when they were finished, perhaps hours ago. The tag has to hold just those, still whole. */
export async function checkContentTag(
  tag: string,
  finished: readonly Finished[],
  koji: SharedConnection,
): Promise<void> {
  const [rpms, builds] = await koji.read(listLatestRpms(tag));
  const rpmsOf = groupBy(
    rpms.map((rpm) => ({ ...rpm, sigmd5: rpm.payloadhash })),
    ({ build_id }) => build_id,
  );
  const present = new Map(builds.map(({ nvr, build_id }) => [nvr, digestOfRpms(rpmsOf.get(build_id) ?? [])]));
  const accounts = standingBuilds(finished.map(({ account }) => account));
  const expected = new Map(accounts.map((account) => [account.nvr, digestOfRpms(account.rpms)]));
  const differing = [...new Set([...expected.keys(), ...present.keys()])].filter(
    (nvr) => present.get(nvr) !== expected.get(nvr),
  );
  if (differing.length > 0) {
    throw new InputError(
      `The tag ${tag} differs from this build in ${listed(differing)}, so something else has changed it. Make a new module version.`,
    );
  }
  const headers = await headersOf(rpms, koji.hub);
  const lost = rpms.find(({ id }) => !headers.has(id));
  if (lost) throw uncheckable(lost.name, lostFile(lost));
}

/** Imports the module and its `-devel` companion, tags them as candidates, and gives the module's build. */
export async function importModule(
  content: Content,
  record: BuildRecord,
  job: Started,
  { source, settings }: Pick<ModuleInputs, "source" | "settings">,
  koji: SharedConnection,
): Promise<Build> {
  const { user } = await koji.login();
  const importOne = (final: FinalModule): Promise<Build> => {
    const nsvc = { ...job.planned.variant, name: final.module.name ?? job.planned.variant.name };
    return converge(`the module build ${nsvc.name}`, async () => {
      const present = await koji.read(getModuleBuild(nsvc));
      if (present?.state === BUILD_COMPLETE) return present;
      if (present?.state === BUILD_DELETED) throw versionUsedUp(present, koji.host);
      const { metadata, files } = importOf({
        final,
        sourceText: source.text,
        rpms: content.rpms,
        log: logOf(record),
        contentTag: job.tag,
        source: record.source && kojiSourceUrl(record.source.url, record.source.commit),
        startTime: job.since,
        // Koji takes the importer's word for the time, and the order of history rests on it.
        endTime: Math.max(Date.now() / 1000, job.since),
        owner: user.name,
        extra: final === content.main ? extraOf(record) : {},
      });
      const directory = await koji.upload(files.set(METADATA_FILE, Buffer.from(JSON.stringify(metadata))));
      await koji.write(cgImport(METADATA_FILE, directory));
      return undefined;
    });
  };
  const main = await importOne(content.main);
  const devel = settings["koji-cg-devel-module"] ? [await importOne(content.devel)] : [];
  const nvrs = [main, ...devel].map(({ nvr }) => nvr);
  if (job.candidateTag) await tagBuilds({ tag: job.candidateTag, isShared: true }, nvrs, koji);
  return main;
}

/** The last write of a build. So a target that is still there marks a build that has steps left. */
export function removeTarget(target: string, koji: SharedConnection): Promise<void> {
  return ensure(`the removal of the target ${target}`, koji, async () =>
    (await koji.read(getBuildTarget(target))) ? [deleteBuildTarget(target)] : [],
  );
}
