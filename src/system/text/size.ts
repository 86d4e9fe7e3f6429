export const MIB: number = 2 ** 20;

/** "12 bytes", "3.5 KiB", "384 MiB". */
export function shownSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  const [unit, name] = bytes < MIB ? [1024, "KiB"] : [MIB, "MiB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
