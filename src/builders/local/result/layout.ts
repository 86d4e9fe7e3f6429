import { join } from "node:path";
import type { BuildRecord } from "../../../formats/record/record.js";
import { fileStemOf } from "../../../history/directory.js";

const STATE = ".modbuild";

/** The folders of a result directory. The build records lie at its top, which makes it a history directory too. */
export const Folder = {
  logs: "logs",
  /** A repository for each scratch build. */
  scratch: "scratch",
  state: STATE,
  /** Each package's build, by NVR, with all its RPMs. The repository's files are links to these. */
  builds: `${STATE}/builds`,
  /** The finished module builds, which the repository is made from. */
  modules: `${STATE}/finished`,
  /** The dependencies that each unfinished module build began with. */
  pins: `${STATE}/pins`,
  /** What a failed package leaves to look at. */
  kept: `${STATE}/roots`,
  /** All that is of use only to the run that made it. */
  work: `${STATE}/work`,
  /** The repositories that the buildroots of one run take RPMs from. */
  shared: `${STATE}/work/repositories`,
  /** Downloads that a later run can go on with. */
  partial: `${STATE}/partial`,
} as const;

export type ModuleBuildName = Pick<BuildRecord, "nsvc" | "scratch">;

/** A name that a packager or an RPM's header chose, as one part of a path. */
export function safeName(name: string): string {
  return name.replace(/^\.|[^\w.+~^-]/gu, (character) => `%${Buffer.from(character).toString("hex")}`);
}

export function logsOf(build: ModuleBuildName, component: string): string {
  return join(Folder.logs, fileStemOf(build), safeName(component));
}
