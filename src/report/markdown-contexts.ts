import { splitNsvc } from "../formats/modulemd/nsvc.js";
import type { BuildRecord } from "../formats/record/record.js";
import type { AppliedOverride, Skipped } from "../formats/record/report.js";
import { groupBy, sortedSet } from "../system/text/order.js";
import { counted, listed } from "../system/text/prose.js";
import { contextOf } from "./difference.js";
import { code, codeList, prose } from "./escape.js";
import { buildUrl, link, type WebAddresses } from "./links.js";
import { bullets, type Column, folded, paragraphs, type Room, table } from "./room.js";
import { dependencyTexts, sharedBy, sharedStreams, streamsText, without } from "./streams.js";

const MOST_UNFOLDED = 12;

export function overridesSection(overrides: readonly AppliedOverride[]): string {
  const sentences = overrides.map(({ side, module, streams, branch }) => {
    const origin = branch === null ? `the input \`${side.slice(0, -1)}-override\`` : `the branch ${code(branch)}`;
    return `**Override:** ${side} ${code(streamsText(module, streams))}, from ${origin}.`;
  });
  return sentences.join("<br>");
}

export function contextsSection(builds: readonly BuildRecord[], web: WebAddresses, room: Room): string | undefined {
  if (builds.length === 0) return undefined;
  const started = builds.some((build) => build.state !== "planned");
  // Where rows may be left out, those that did not finish come first.
  const ordered = builds.toSorted((a, b) => Number(a.state === "ready") - Number(b.state === "ready"));
  // With several contexts, a row has only what sets it apart.
  const shared = {
    buildrequires: builds.length > 1 ? sharedStreams(builds) : [],
    requires: builds.length > 1 ? sharedStreams(builds, "requires") : [],
  };
  const apart =
    (side: keyof typeof shared) =>
    (build: BuildRecord): string =>
      codeList(without(dependencyTexts(build[side]), shared[side]));
  const [buildrequires, requires] = [apart("buildrequires"), apart("requires")];
  const streams: Column<BuildRecord>[] = builds.every((build) => buildrequires(build) === requires(build))
    ? [["Buildrequires and requires", requires]]
    : [
        ["Buildrequires", buildrequires],
        ["Requires", requires],
      ];
  const rows = table<BuildRecord>(
    [
      ["Context", (build) => code(contextOf(build))],
      ...streams,
      started ? ["State", (build) => stateCell(build, web)] : ["To&nbsp;build", workCell],
    ],
    ordered,
    room,
  );
  const also = Object.entries(shared).flatMap(([side, common]) =>
    common.length > 0 ? `${side} ${codeList(common)}` : [],
  );
  const versions = sortedSet(builds.map(({ nsvc }) => splitNsvc(nsvc).version)).map(code);
  const whole = paragraphs(
    rows,
    `${also.length > 0 ? `Every context also ${also.join(", and ")}. ` : ""}The ${versions.length > 1 ? "versions are" : "version is"} ${listed(versions, "and", 4)}.`,
  );
  if (builds.length <= MOST_UNFOLDED) return whole;
  return paragraphs(overview(builds, room), folded(`The table of all ${builds.length} contexts`, whole));
}

/** Many contexts are a product of a few streams, which says more than their rows do. */
function overview(builds: readonly BuildRecord[], room: Room): string {
  const uses = builds.flatMap((build) => Object.entries(build.buildrequires));
  const countsOf = (ofModule: typeof uses): string => {
    const byStream = groupBy(ofModule, ([, streams]) => streams.join(","));
    return listed([...byStream].map(([stream, { length }]) => `${code(stream)} (${length})`).toSorted(), "and", 16);
  };
  return table(
    [
      ["Buildrequires", ([module]) => code(module)],
      ["Streams, with their numbers of contexts", ([, ofModule]) => countsOf(ofModule)],
    ],
    [...groupBy(uses, ([module]) => module)],
    room,
  );
}

function workCell({ components }: BuildRecord): string {
  const count = (wanted: string): number => components.filter(({ action }) => action === wanted).length;
  const undecided = count("unknown") > 0 ? `, ${count("unknown")} undecided` : "";
  return `${count("build")} of ${components.length}${undecided}`;
}

function stateCell({ state, koji }: BuildRecord, web: WebAddresses): string {
  if (state === "ready") return `✅ ${link("ready", buildUrl(koji?.build, web))}`;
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
