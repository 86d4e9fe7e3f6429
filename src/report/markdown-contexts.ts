import { SIDES } from "../modulemd/read-dependencies.js";
import type { BuildRecord } from "../record/record.js";
import type { AppliedOverride, Skipped } from "../record/report.js";
import { groupBy } from "../text/order.js";
import { counted, listed } from "../text/prose.js";
import { code, prose } from "./escape.js";
import { bullets, folded, paragraphs, type Room, table } from "./layout.js";
import { dependencyTexts, sharedBy, sharedStreams, streamsText, without } from "./streams.js";

const MOST_UNFOLDED = 12;

export function codeList(names: readonly string[]): string {
  return names.map(code).join(" ");
}

export function overridesSection(overrides: readonly AppliedOverride[]): string {
  const sentences = overrides.map(({ side, module, streams, branch }) => {
    const origin = branch === null ? `the input \`${side.slice(0, -1)}-override\`` : `the branch ${code(branch)}`;
    return `**Override:** ${side} ${code(streamsText(module, streams))}, from ${origin}.`;
  });
  return sentences.join("<br>");
}

export function contextsSection(builds: readonly BuildRecord[], room: Room): string | undefined {
  if (builds.length === 0) return undefined;
  const started = builds.some((build) => build.state !== "planned");
  // Where rows may be left out, those that did not finish come first.
  const ordered = builds.toSorted((a, b) => Number(a.state === "ready") - Number(b.state === "ready"));
  // With several contexts, a row has only what sets it apart.
  const several = builds.length > 1;
  const shared = new Map(SIDES.map((side) => [side, several ? sharedStreams(builds, side) : []]));
  const rows = table(
    ["Context", "Buildrequires", "Requires", started ? "State" : "To&nbsp;build"],
    ordered,
    (build) => [
      code(build.nsvc),
      ...[...shared].map(([side, common]) => codeList(without(dependencyTexts(build[side]), common)) || "–"),
      started ? stateCell(build) : workCell(build),
    ],
    room,
  );
  const also = [...shared].flatMap(([side, common]) => (common.length > 0 ? `${side} ${codeList(common)}` : []));
  const whole = paragraphs(rows, also.length > 0 ? `Every context also ${also.join(", and ")}.` : undefined);
  if (builds.length <= MOST_UNFOLDED) return whole;
  return paragraphs(overview(builds, room), folded(`The table of all ${builds.length} contexts`, whole));
}

/** Many contexts are a product of a few streams, which says more than their rows do. */
function overview(builds: readonly BuildRecord[], room: Room): string {
  const uses = builds.flatMap((build) => Object.entries(build.buildrequires));
  return table(
    ["Buildrequires", "Streams, with their numbers of contexts"],
    [...groupBy(uses, ([module]) => module)],
    ([module, ofModule]) => {
      const byStream = groupBy(ofModule, ([, streams]) => streams.join(","));
      const counts = [...byStream].map(([stream, { length }]) => `${code(stream)} (${length})`);
      return [code(module), listed(counts.toSorted(), "and", 16)];
    },
    room,
  );
}

function workCell({ components }: BuildRecord): string {
  const count = (wanted: string): number => components.filter(({ action }) => action === wanted).length;
  const undecided = count("unknown") > 0 ? `, ${count("unknown")} undecided` : "";
  return `${count("build")} of ${components.length}${undecided}`;
}

function stateCell({ state }: BuildRecord): string {
  if (state === "ready") return "✅ ready";
  return state === "failed" ? "❌ failed" : state;
}

export function skippedSection(skipped: readonly Skipped[], room: Room): string | undefined {
  if (skipped.length === 0) return undefined;
  const causes = bullets(
    [...groupBy(skipped, ({ reason }) => reason)],
    ([reason, group]) => {
      const combinations = group.map(({ buildrequires }) => dependencyTexts(buildrequires));
      const shared = codeList(sharedBy(combinations));
      const many = `${group.length} combinations${shared && ` with ${shared}`}`;
      return `${group.length > 1 ? many : shared}<br>${prose(reason)}`;
    },
    room,
  );
  return folded(`⚠️ ${counted(skipped.length, "combination")} skipped`, causes);
}
