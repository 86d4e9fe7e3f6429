import { join } from "node:path";
import { macrosPackage } from "../builders/artifacts/macros-package.js";
import { macrosFor, scratchIdOf } from "../builders/macros.js";
import type { ContextRun } from "../builders/run-builds.js";
import { writeModule } from "../formats/modulemd/write.js";
import type { BuildRecord } from "../formats/record/record.js";
import type { Plan } from "../plan/plan.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import { writeUserFile } from "../system/files/user-files.js";
import type { Host } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import { groupBy } from "../system/text/order.js";
import { listed } from "../system/text/prose.js";

function batchesJson({ nsvc, buildroot, components }: BuildRecord, distTag: string): string {
  const batches = [...groupBy(components, ({ batch }) => batch)].map(([batch, members]) => ({
    batch,
    components: members,
  }));
  return `${JSON.stringify({ nsvc, distTag, buildroot, batches }, null, 2)}\n`;
}

function warnOfMissingConflicts({ dependencies }: PlannedBuild, problems: Problems): void {
  const filtering = dependencies.filter(({ details }) => details.filter.length > 0).map(({ name }) => name);
  if (filtering.length === 0) return;
  problems.notice(
    `The macros package of a plan has no conflicts with the RPMs that ${listed(filtering)} filter out; a build adds them from Koji.`,
  );
}

/** Writes what it takes to repeat each context's build elsewhere, into a directory named after the context. */
export async function writeOut(
  out: string,
  plan: Plan,
  runs: readonly ContextRun[] | undefined,
  host: Host,
  problems: Problems,
): Promise<void> {
  if (!plan.subject) return;
  const [version, prefix] = [plan.subject.identity.version, plan.settings["default-dist-tag-prefix"]];
  for (const [i, planned] of plan.builds.entries()) {
    const run = runs?.[i];
    const record = run?.journal.record ?? planned.record;
    if (!run?.macros) warnOfMissingConflicts(planned, problems);
    const input = run?.macros ?? macrosFor(planned, version, prefix, scratchIdOf(planned, "", []));
    const macros = macrosPackage(input);
    const finals = [...(run?.content?.main.perArch ?? [])];
    const files = new Map<string, string | Buffer>([
      ["modulemd.yaml", record.modulemd],
      ["batches.json", batchesJson(record, input.distTag)],
      [macros.fileName, macros.bytes],
      ...finals.map(([arch, { module }]) => [`modulemd.${arch}.txt`, writeModule(module)] as const),
    ]);
    for (const [name, content] of files) await writeUserFile(join(out, planned.variant.context, name), content, host);
  }
}
