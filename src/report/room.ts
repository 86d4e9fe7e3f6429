/** How much of a report there is room for. */
export interface Room {
  /** The most rows of any one table or list. */
  readonly rows: number;
  /** Where the rest can be read, such as "the job summary". */
  readonly rest: string;
}

export function paragraphs(...blocks: readonly (string | undefined)[]): string {
  return blocks.filter(Boolean).join("\n\n");
}

export function leftOut(total: number, room: Room): string | undefined {
  return total > room.rows ? `_${total - room.rows} more in ${room.rest}._` : undefined;
}

export type Column<Item> = readonly [header: string, cellOf: (item: Item) => string];

/** A column with nothing in it is left out. */
export function table<Item>(columns: readonly Column<Item>[], items: readonly Item[], room: Room): string {
  const shown = items.slice(0, room.rows);
  const filled = columns
    .map(([header, cellOf]) => ({ header, cells: shown.map(cellOf) }))
    .filter(({ cells }) => cells.some(Boolean));
  const rows = [
    filled.map(({ header }) => header),
    filled.map(() => "---"),
    ...shown.map((_, row) => filled.map(({ cells }) => cells[row] || "–")),
  ];
  return paragraphs(rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), leftOut(items.length, room));
}

export function bullets<Item>(items: readonly Item[], textOf: (item: Item) => string, room: Room): string {
  const lines = items.slice(0, room.rows).map((item) => `- ${textOf(item)}`);
  return paragraphs(lines.join("\n"), leftOut(items.length, room));
}

/** `title` is HTML, and `body` Markdown. */
export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
