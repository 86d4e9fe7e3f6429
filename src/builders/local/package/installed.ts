import { nameInNevra, namesInRequirement, nevraOf } from "../../../formats/rpm/nevra.js";
import { sortedSet } from "../../../system/text/order.js";
import type { Visible, VisibleRpm } from "./dnf-config.js";
import type { InstalledRpm } from "./package-builder.js";

/** The query format whose output `parseInstalled` reads. */
export const INSTALLED_FORMAT =
  "%{NAME}\\t%|EPOCH?{%{EPOCH}}|\\t%{VERSION}\\t%{RELEASE}\\t%|ARCH?{%{ARCH}}|\\t" +
  "%|MODULARITYLABEL?{%{MODULARITYLABEL}}|\\t%{SOURCERPM}\\t[%{REQUIRENAME}\\v]\\t[%{PROVIDENAME}\\v]\\n";

export function parseInstalled(text: string): InstalledRpm[] {
  const names = (list = ""): string[] => sortedSet(list.split("\v").filter(Boolean));
  return sortedSet(text.split("\n")).flatMap((line) => {
    const [name = "", epoch, version = "", release = "", arch, label, sourceRpm = "", needs, gives] = line.split("\t");
    // An imported signing key is listed too, and has no architecture.
    if (!arch) return [];
    const rpm = { name, epoch: epoch ? Number(epoch) : null, version, release, arch, sourceRpm };
    return [{ ...rpm, modularityLabel: label || null, requires: names(needs), provides: names(gives) }];
  });
}

/** Whether dnf might have made another base root, had it seen these RPMs too. */
export function couldChangeBase(
  rpms: readonly VisibleRpm[],
  base: readonly InstalledRpm[],
  requested: readonly string[],
): boolean {
  const used = new Set([
    ...requested,
    ...base.flatMap(({ name, requires }) => [name, ...requires.flatMap(namesInRequirement)]),
  ]);
  return rpms.some(({ name, provides, obsoletes }) => [name, ...provides, ...obsoletes].some((one) => used.has(one)));
}

/** What is in the root and should not be, as sentences. It holds dnf to the rules that its settings are meant to give. */
export function wronglyInstalled(installed: readonly InstalledRpm[], visible: Visible): string[] {
  const ranks = [visible.own.map(nevraOf), visible.dependencyFiles.map(nevraOf), visible.dependencyNevras];
  const wanted = new Map<string, string[]>();
  for (const nevras of ranks) {
    const unclaimed = nevras.filter((nevra) => !wanted.has(nameInNevra(nevra)));
    for (const nevra of unclaimed) wanted.set(nameInNevra(nevra), [...(wanted.get(nameInNevra(nevra)) ?? []), nevra]);
  }
  const excluded = new Set(visible.excluded);
  return installed.flatMap((rpm) => {
    const nevra = nevraOf(rpm);
    const choices = wanted.get(rpm.name);
    if (choices) return choices.includes(nevra) ? [] : [`${nevra} was installed in place of ${choices.join(" or ")}.`];
    if (excluded.has(nevra)) return [`${nevra} was installed, though it is filtered or blocked.`];
    return rpm.modularityLabel ? [`${nevra} was installed from ${rpm.modularityLabel}, which is no dependency.`] : [];
  });
}
