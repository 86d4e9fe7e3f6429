import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildRecord, ComponentRecord } from "../../formats/record/record.js";
import { byNvr } from "../../formats/rpm/rpm-order.js";
import { byBigInt } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import { isFinishedBuildOf, newestFirst, type Wanted } from "./earlier-build.js";

/** The stream's newest build for the same systems. Other contexts' releases differ by a hash, which has no order. */
function newestBuild(records: readonly BuildRecord[], wanted: Wanted, context: string): BuildRecord | undefined {
  const isPeer = (record: BuildRecord): boolean =>
    splitNsvc(record.nsvc).context === context ||
    wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext);
  const version = ({ nsvc }: BuildRecord): bigint => BigInt(splitNsvc(nsvc).version);
  const peers = records.filter((record) => isFinishedBuildOf(record, wanted) && isPeer(record));
  return newestFirst(peers).sort((a, b) => byBigInt(version(b), version(a)))[0];
}

/** A warning, if a reused package sorts below the one that users of the stream may already have. */
export function downgradeWarning(
  components: readonly ComponentRecord[],
  records: readonly BuildRecord[],
  wanted: Wanted,
  context: string,
): string | undefined {
  const newest = newestBuild(records, wanted, context);
  const published = new Map(newest?.components.map((component) => [component.package, component.nvr]));
  // Of two builds of one package only the later is shipped.
  const shipped = new Map(components.map((component) => [component.package, component]));
  const lower = [...shipped.values()].flatMap(({ action, nvr, package: name }) => {
    const other = published.get(name);
    return action === "reuse" && nvr && other && byNvr(nvr, other) < 0 ? [`${nvr} sorts below ${other}`] : [];
  });
  if (!newest || lower.length === 0) return undefined;
  return (
    `dnf will not offer ${lower.length > 1 ? "some reused packages" : "a reused package"} as an update to ${newest.nsvc}, the stream's newest build: ${listed(lower, "and", 5)}. ` +
    "If this build is meant to replace that one, raise the package's version or release."
  );
}
