import { ACTIONS, type ComponentAction, type ComponentRecord } from "../record/record.js";
import { groupBy } from "../text/order.js";
import { clipped, oneLine } from "./escape.js";

const MOST_BOXES = 5;
const MOST_NAMES = 4;
const LONGEST_NAME = 24;

// Each sets the text's colour too, so that it reads in GitHub's light and dark themes.
const STYLES: Readonly<Record<ComponentAction, string>> = {
  build: "fill:#fff1c2,stroke:#9a6700,color:#1f2328",
  reuse: "fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
  unknown: "fill:#eaeef2,stroke:#59636e,color:#1f2328",
};

export const ACTION_WORDS: Readonly<Record<ComponentAction, string>> = {
  build: "build",
  reuse: "reuse",
  unknown: "undecided",
};

type Box = readonly ComponentRecord[];

/** The batches from left to right, as a Mermaid block. It stays small however many there are. */
export function batchDiagram(components: readonly ComponentRecord[]): string {
  const boxes = boxesOf([...groupBy(components, ({ batch }) => batch).values()]);
  const nodes = boxes.map((box, index) => `b${index + 1}["${label(box)}"]:::${colourOf(box)}`);
  const styles = [...new Set(boxes.map(colourOf))].map((action) => `classDef ${action} ${STYLES[action]}`);
  return ["```mermaid", "flowchart LR", nodes.join(" --> "), ...styles, "```"].join("\n");
}

/** With too many batches, neighbours of one colour share a box, and then the last box takes the rest. */
function boxesOf(batches: readonly Box[]): readonly Box[] {
  if (batches.length <= MOST_BOXES) return batches;
  const boxes: ComponentRecord[][] = [];
  for (const batch of batches) {
    const last = boxes.at(-1);
    if (last && (colourOf(last) === colourOf(batch) || boxes.length === MOST_BOXES)) last.push(...batch);
    else boxes.push([...batch]);
  }
  return boxes;
}

function colourOf(box: Box): ComponentAction {
  const actions = new Set(box.map(({ action }) => action));
  if (actions.has("build")) return "build";
  return actions.has("unknown") ? "unknown" : "reuse";
}

function label(box: Box): string {
  const [first, last] = [box[0]?.batch, box.at(-1)?.batch];
  const ordered = ACTIONS.flatMap((action) => box.filter((component) => component.action === action));
  const shown = ordered.length > MOST_NAMES ? ordered.slice(0, MOST_NAMES - 1) : ordered;
  return [
    `<b>${first === last ? `Batch ${first}` : `Batches ${first} to ${last}`}</b>`,
    ...shown.map(({ action, name }) => `${ACTION_WORDS[action]} ${escaped(name)}`),
    ...(shown.length < ordered.length ? [`and ${ordered.length - shown.length} more`] : []),
  ].join("<br>");
}

/** Mermaid reads `#35;` as the character with that number. Even so written, `$$` would start a formula. */
function escaped(name: string): string {
  const shown = clipped(oneLine(name).replace(/\$(?=\$)/g, "$$ "), LONGEST_NAME);
  return shown.replace(/[^A-Za-z0-9-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}
