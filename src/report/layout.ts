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

export function table<Item>(
  headers: readonly string[],
  items: readonly Item[],
  cellsOf: (item: Item) => readonly string[],
  room: Room,
): string {
  const rows = [headers, headers.map(() => "---"), ...items.slice(0, room.rows).map(cellsOf)];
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
