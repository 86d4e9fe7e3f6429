import type { Build, Rpm } from "../koji/entities.js";
import type { Call } from "../koji/hub.js";

// The calls that say where a build's files are. A size from 2 GiB up arrives as text.

export interface PlacedBuild extends Build {
  readonly volume_name?: string;
}

export interface SizedRpm extends Rpm {
  readonly size: number | string;
}

export interface Archive {
  readonly filename: string;
  readonly size: number | string;
  readonly checksum: string;
  readonly checksum_type: number;
}

export function listModuleFiles(buildID: number): Call<Archive[]> {
  return { method: "listArchives", args: [], keywords: { buildID, type: "module" } };
}

/** Not only the latest: a build that was tagged later must not hide the one that the module lists. */
export function listTaggedRpms(tag: string): Call<[SizedRpm[], PlacedBuild[]]> {
  return { method: "listTaggedRPMS", args: [tag] };
}

export function getBuildLogs(build: number): Call<{ name: string; dir: string; path: string }[]> {
  return { method: "getBuildLogs", args: [build] };
}
