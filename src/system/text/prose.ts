/** "a", "a and b", "a, b and c"; past `most` items, "a, b and 7 more". */
export function listed(items: readonly string[], conjunction: "and" | "or" = "and", most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  if (shown.length < 2) return shown.join("");
  return `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** "1 context", "2 contexts". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 7);
}

export const MIB: number = 2 ** 20;

/** "12 bytes", "3.5 KiB", "384 MiB". */
export function shownSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  const [unit, name] = bytes < MIB ? [1024, "KiB"] : [MIB, "MiB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
