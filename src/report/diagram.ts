import type { BuildRecord } from "../formats/record/record.js";
import { groupBy } from "../system/text/order.js";
import { clipped, oneLine } from "./escape.js";
import { STATUSES, type Status, statusOf } from "./status.js";

const MOST_BOXES = 5;
const MOST_NAMES = 4;
const LONGEST_NAME = 24;

// Each sets the text's colour too, so that it reads in GitHub's light and dark themes.
const STYLES = {
  failed: "fill:#ffebe9,stroke:#cf222e,stroke-width:3px,color:#1f2328",
  build: "fill:#fff1c2,stroke:#9a6700,color:#1f2328",
  reuse: "fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
  unknown: "fill:#eaeef2,stroke:#59636e,color:#1f2328",
};
type Colour = keyof typeof STYLES;

const COLOURS: Readonly<Record<Status, Colour>> = {
  failed: "failed",
  build: "build",
  built: "build",
  undecided: "unknown",
  "not built": "unknown",
  reuse: "reuse",
  reused: "reuse",
};

interface Entry {
  readonly name: string;
  readonly batch: number;
  readonly status: Status;
}

type Box = readonly Entry[];

/** The batches from left to right, as a Mermaid block. It stays small however many there are. One box shows nothing. */
export function batchDiagram(build: Pick<BuildRecord, "state" | "components">): string | undefined {
  const entries = build.components.map((component) => ({ ...component, status: statusOf(component, build) }));
  const boxes = boxesOf([...groupBy(entries, ({ batch }) => batch).values()]);
  if (boxes.length < 2) return undefined;
  const nodes = boxes.map((box, index) => `b${index + 1}["${label(box)}"]:::${colourOf(box)}`);
  const styles = [...new Set(boxes.map(colourOf))].map((colour) => `classDef ${colour} ${STYLES[colour]}`);
  return ["```mermaid", "flowchart LR", nodes.join(" --> "), ...styles, "```"].join("\n");
}

/** With too many batches, neighbours of one colour share a box, and then the last box takes the rest. */
function boxesOf(batches: readonly Box[]): readonly Box[] {
  if (batches.length <= MOST_BOXES) return batches;
  const boxes: Entry[][] = [];
  for (const batch of batches) {
    const last = boxes.at(-1);
    if (last && (colourOf(last) === colourOf(batch) || boxes.length === MOST_BOXES)) last.push(...batch);
    else boxes.push([...batch]);
  }
  return boxes;
}

function colourOf(box: Box): Colour {
  return COLOURS[STATUSES.find((wanted) => box.some(({ status }) => status === wanted)) ?? "reuse"];
}

function label(box: Box): string {
  const [first, last] = [box[0]?.batch, box.at(-1)?.batch];
  const ordered = STATUSES.flatMap((wanted) => box.filter(({ status }) => status === wanted));
  const shown = ordered.length > MOST_NAMES ? ordered.slice(0, MOST_NAMES - 1) : ordered;
  return [
    `<b>${first === last ? `Batch ${first}` : `Batches ${first} to ${last}`}</b>`,
    ...shown.map(({ status, name }) => `${status === "failed" ? "❌ " : ""}${status} ${escaped(name)}`),
    ...(shown.length < ordered.length ? [`and ${ordered.length - shown.length} more`] : []),
  ].join("<br>");
}

/** Mermaid reads `#35;` as the character with that number. Even so written, `$$` would start a formula. */
function escaped(name: string): string {
  const shown = clipped(oneLine(name).replace(/\$(?=\$)/g, "$$ "), LONGEST_NAME);
  return shown.replace(/[^A-Za-z0-9-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}
