import { groupBy } from "../text/order.js";
import { counted } from "../text/prose.js";
import { findAttempts } from "./attempts.js";
import { buildBatch } from "./batch.js";
import { Buildroot } from "./buildroot.js";
import { type Content, contentOf } from "./content.js";
import { importModule, removeTarget } from "./import.js";
import { type Imported, recordOfImport } from "./imported.js";
import type { Job, Site, Started } from "./job.js";
import type { Journal } from "./journal.js";
import { setUp } from "./setup.js";

/** Contexts run side by side, so only a lone one can have the log's groups to itself. */
function announce(title: string, { label }: Job, { host }: Site): void {
  if (label === "") host.log.stage(title);
  else host.log.info(label + title);
}

/** Later batches may have been built against it, so what an earlier run has started is not swapped for a reuse. */
async function keepStartedBuilds(job: Started, journal: Journal, { koji }: Site): Promise<void> {
  const attempts = await findAttempts(job, koji);
  for (const { name, action } of journal.record.components) {
    if (action !== "reuse" || !attempts.has(name)) continue;
    journal.note(name, {
      action: "build",
      reason: "built: an earlier run of this build had started it",
      nvr: null,
      builtFrom: undefined,
    });
  }
}

/** False if a component failed. Its batch is finished all the same, and no later one is started. */
async function buildBatches(job: Started, journal: Journal, site: Site): Promise<boolean> {
  await keepStartedBuilds(job, journal, site);
  const buildroot = new Buildroot(job, site);
  await buildroot.removeStrays(journal.record.components.flatMap(({ nvr }) => nvr ?? []));
  const batches = groupBy(job.planned.components, ({ batch }) => batch);
  for (const [batch, components] of batches) {
    const toBuild = components.filter(({ name }) => journal.component(name)?.action !== "reuse");
    const work = `${counted(toBuild.length, "component")} to build, ${components.length - toBuild.length} reused`;
    announce(`Batch ${batch} of ${batches.size}: ${work}`, job, site);
    if (toBuild.length > 0) {
      if (
        !(await buildBatch(toBuild, { job, site, buildroot, note: (name, progress) => journal.note(name, progress) }))
      )
        return false;
      await journal.move("build");
    }
    for (const component of components) buildroot.add(component, journal.component(component.name)?.nvr ?? "");
  }
  await buildroot.flush();
  return true;
}

/** Takes one context from wherever Koji shows it to be, to the end. Gives its content unless a component failed. */
export async function buildContext(
  job: Job,
  imported: Imported | undefined,
  journal: Journal,
  site: Site,
): Promise<Content | undefined> {
  const { record } = job.planned;
  await journal.move("init", { modulemd: record.modulemd, koji: { hub: site.koji.hub.url, tag: job.tag } });
  announce(`Setting up ${job.tag}`, job, site);
  await journal.move("wait");
  const started = await setUp(job, site);

  await journal.move("build", imported && { ...imported.record, completed: null });
  if (!imported && !(await buildBatches(started, journal, site))) {
    await journal.end("failed");
    return undefined;
  }
  const content = await contentOf(job, journal.record, site.koji);
  if (record.scratch) {
    await removeTarget(job, site);
    // As in MBS, a scratch build never becomes ready.
    await journal.end("done");
    return content;
  }

  await journal.move("done");
  announce("Importing the module", job, site);
  const build = await importModule(content, journal.record, started, site);
  await removeTarget(job, site);
  await journal.move("ready", await recordOfImport(build, site.koji));
  site.host.log.info(`${job.label}Imported ${build.nvr}: ${site.koji.hub.web}/buildinfo?buildID=${build.build_id}`);
  return content;
}
