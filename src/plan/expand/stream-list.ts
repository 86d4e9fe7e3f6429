import { listed } from "../../system/text/prose.js";

/** An open list is empty or only excludes: it means every stream but those. */
export function isOpen(list: readonly string[]): boolean {
  return list.every((entry) => entry.startsWith("-"));
}

export function excludes(list: readonly string[], stream: string): boolean {
  return list.includes(`-${stream}`);
}

export function accepts(list: readonly string[], stream: string): boolean {
  return isOpen(list) ? !excludes(list, stream) : list.includes(stream);
}

/** "perl:5.26 or perl:5.30", "any stream of perl", "any stream of perl but 5.24". */
export function describeList(module: string, list: readonly string[]): string {
  if (list.length === 0) return `any stream of ${module}`;
  if (isOpen(list)) return `any stream of ${module} but ${listed(list.map((entry) => entry.slice(1)))}`;
  return listed(
    list.map((stream) => `${module}:${stream}`),
    "or",
  );
}
