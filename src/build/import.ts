import type { FinalModule } from "../artifacts/final-modulemd.js";
import { importOf } from "../artifacts/import-files.js";
import { kojiSourceUrl } from "../git/repository-url.js";
import { extraOf } from "../history/in-koji.js";
import { cgImport, deleteBuildTarget, getBuildTarget } from "../koji/calls.js";
import { BUILD_COMPLETE, type Build } from "../koji/entities.js";
import { getModuleBuild } from "../koji/module-builds.js";
import type { BuildRecord } from "../record/record.js";
import { uploadDirectory } from "./buildroot.js";
import type { Content } from "./content.js";
import { converge, ensure } from "./converge.js";
import type { Job, Site, Started } from "./job.js";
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

function importOne(
  final: FinalModule,
  content: Content,
  record: BuildRecord,
  job: Started,
  site: Site,
): Promise<Build> {
  const { koji, source, user } = site;
  const { variant } = job.planned;
  const nsvc = { ...variant, name: final.module.name ?? variant.name };
  return converge(`the module build ${nsvc.name}`, async () => {
    const present = await koji.read(getModuleBuild(nsvc));
    if (present?.state === BUILD_COMPLETE) return present;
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
    const directory = uploadDirectory();
    for (const [name, bytes] of files) await koji.upload(directory, name, bytes);
    await koji.upload(directory, METADATA_FILE, Buffer.from(JSON.stringify(metadata)));
    await koji.write(cgImport(METADATA_FILE, directory));
    return undefined;
  });
}

/** Imports the module and its `-devel` companion, tags them as candidates, and gives the module's build. */
export async function importModule(content: Content, record: BuildRecord, job: Started, site: Site): Promise<Build> {
  const main = await importOne(content.main, content, record, job, site);
  const devel = site.settings["koji-cg-devel-module"]
    ? [await importOne(content.devel, content, record, job, site)]
    : [];
  const nvrs = [main, ...devel].map(({ nvr }) => nvr);
  if (job.candidateTag) await tagBuilds({ tag: job.candidateTag, isShared: true }, nvrs, site);
  return main;
}

/** The last write of a build. So a target that is still there marks a build that has steps left. */
export function removeTarget({ target }: Job, { koji }: Site): Promise<void> {
  return ensure(`the removal of the target ${target}`, koji, async () =>
    (await koji.read(getBuildTarget(target))) ? [deleteBuildTarget(target)] : [],
  );
}
