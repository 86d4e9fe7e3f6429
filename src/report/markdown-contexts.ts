import type { BuildRecord } from "../record/record.js";
import type { AppliedOverride, Skipped } from "../record/report.js";
import { groupBy } from "../text/order.js";
import { counted, listed } from "../text/prose.js";
import { code, prose } from "./escape.js";
import { bullets, folded, paragraphs, type Room, table } from "./layout.js";
import { dependencyTexts, sharedBy, streamsText } from "./streams.js";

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
  const rows = table(
    ["Context", "Buildrequires", "Requires", started ? "State" : "To build"],
    ordered,
    (build) => [
      code(build.nsvc),
      codeList(dependencyTexts(build.buildrequires)),
      requiresCell(build),
      started ? stateCell(build) : workCell(build),
    ],
    room,
  );
  if (builds.length <= MOST_UNFOLDED) return rows;
  return paragraphs(overview(builds, room), folded(counted(builds.length, "context"), rows));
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

function requiresCell(build: BuildRecord): string {
  const requires = dependencyTexts(build.requires);
  if (requires.length === 0) return "nothing";
  const same = requires.join() === dependencyTexts(build.buildrequires).join();
  return same && requires.length > 1 ? "the same" : codeList(requires);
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
