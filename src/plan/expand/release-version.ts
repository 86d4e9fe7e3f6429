import type { DependencySet } from "../../formats/modulemd/source.js";

/** dnf's `$releasever` for a platform: 8 for `el8.10.0`, 29 for `f29`. */
export function releaseOfStream(stream: string): string | undefined {
  return /^(?:el|f)(\d+)(?:\.|$)/.exec(stream)?.[1];
}

/** The same, if every platform that the sets buildrequire is of one release. */
export function releaseVersionOf(
  sets: readonly DependencySet[],
  baseModules: readonly string[],
  defaultStreams: ReadonlyMap<string, string>,
): string | undefined {
  const streams = sets.flatMap(({ buildrequires, leftOut }) => {
    const base = baseModules.find((name) => buildrequires.has(name));
    if (leftOut || base === undefined) return [];
    const written = buildrequires.get(base)?.streams ?? [];
    const leavesChoice = written.length !== 1 || written[0]?.startsWith("-");
    const narrowed = leavesChoice ? defaultStreams.get(base) : undefined;
    return narrowed ?? (written.length > 0 ? written : "");
  });
  const releases = new Set(streams.map(releaseOfStream));
  return releases.size === 1 ? [...releases][0] : undefined;
}
