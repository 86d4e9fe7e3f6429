import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { isValidName, NAME_RULE } from "../formats/modulemd/nsvc.js";
import type { Source } from "../formats/modulemd/source.js";
import type { Request } from "../options/request.js";
import { searchPattern } from "../options/settings/patterns.js";
import type { LoadedSettings, Settings } from "../options/settings/settings.js";
import { trackedFiles } from "../system/git/checkout.js";
import { optionLabel } from "../system/host/host.js";
import type { Identity } from "./expand/variant.js";
import { declaredIdentity, REBUILDERS_SOURCE, repositoryName } from "./find-source.js";
import type { Planning } from "./planning.js";

function nameFromPlace(file: string, { request, checkout }: Pick<Planning, "request" | "checkout">): string {
  const stem = basename(file).replace(/(?:\.modulemd)?(?:\.src)?\.(?:ya?ml|txt)$/, "");
  return (/^module(?:md)?$/.test(stem) && repositoryName(request, checkout)) || stem;
}

/**
 * Another file of the repository that takes the same name from its place, and names no other stream. Koji would take
 * the two for one module. A file where the plan would find it by itself keeps its name.
 */
function namesake(
  file: string,
  { name, stream }: Omit<Identity, "version">,
  planning: Pick<Planning, "request" | "checkout" | "host">,
): string | undefined {
  const { checkout, host } = planning;
  if (!checkout) return undefined;
  const path = realpathSync(host.resolvePath(file));
  if (dirname(path) === checkout.root || path === join(checkout.root, REBUILDERS_SOURCE)) return undefined;
  const tracked = trackedFiles(checkout, ["*.yaml", "*.yml", "*.txt"], host);
  // A file that a job has made may well be a copy of a tracked one.
  if (!tracked.includes(path)) return undefined;
  const other = tracked.find((candidate) => {
    if (nameFromPlace(candidate, planning) !== name) return false;
    const isOtherFile = candidate !== path && lstatSync(candidate, { throwIfNoEntry: false })?.isFile();
    const declared = isOtherFile && declaredIdentity(candidate);
    return declared && declared.name === undefined && (declared.stream ?? stream) === stream;
  });
  return other && relative(host.cwd, other);
}

function capturedStream(branch: string, { settings, placeOf }: LoadedSettings): string | undefined {
  const pattern = settings["stream-from-branch"];
  if (pattern === undefined) return branch;
  return searchPattern(pattern, branch, placeOf("stream-from-branch"))?.join("") || undefined;
}

/** The stream that a branch gives a module that names none. */
export function streamOfBranch(branch: string, settings: Settings): string {
  return capturedStream(branch, { settings, placeOf: () => undefined }) ?? branch;
}

function streamFromBranch(
  planning: Pick<Planning, "branch" | "settings" | "placeOf" | "problems">,
): string | undefined {
  const { branch, placeOf, problems } = planning;
  if (branch === null) return undefined;
  const stream = capturedStream(branch, planning);
  if (stream) return stream;
  problems.warn(
    `stream-from-branch captures nothing from the branch ${branch}, so the stream is the branch's whole name. ` +
      "If that is not meant, change the pattern or name the stream.",
    placeOf("stream-from-branch"),
  );
  return branch;
}

/** Edits on a laptop have no commit time, so there `auto` is the default. */
export function isAuto({ version, local }: Pick<Request, "version" | "local">): boolean {
  return version === "auto" || (version === undefined && local !== undefined);
}

export function versionAt(time: Date): string {
  return time.toISOString().replace(/\D/g, "").slice(0, 14);
}

/** With `auto` it only stands in until the stream's builds are known. */
function versionOf({
  request,
  checkout,
  problems,
  host,
}: Pick<Planning, "request" | "checkout" | "problems" | "host">): string {
  if (request.version !== undefined && request.version !== "auto") return request.version;
  if (!checkout?.committed && !isAuto(request)) {
    problems.notice(
      `There is no commit to take the version from, so it is the present time. Give ${optionLabel(host, "module-version")} to fix it.`,
    );
  }
  return versionAt(checkout?.committed ?? new Date());
}

/** The module's name, stream and unprefixed version; undefined after reporting why there is none. */
export function identify(
  source: Source,
  planning: Pick<Planning, "request" | "checkout" | "branch" | "settings" | "placeOf" | "host" | "problems">,
): Identity | undefined {
  const { request, problems, settings, host } = planning;
  const name = request.name ?? source.module.name ?? nameFromPlace(source.file, planning);
  const stream = request.stream ?? source.module.stream ?? streamFromBranch(planning);
  const refuse = (field: "name" | "stream", cause: string): undefined => {
    if (request[field] !== undefined) problems.error(`${cause} Correct ${optionLabel(host, field)}.`);
    else
      problems.error(
        `${cause} Set ${field} in the file, or give ${optionLabel(host, field)}.`,
        source.places.fields.get(field) ?? { file: source.file },
      );
  };
  if (stream === undefined)
    return refuse("stream", "The module has no stream, and there is no branch to take it from.");
  if (!isValidName(name)) return refuse("name", `${JSON.stringify(name)} cannot be a module's name. ${NAME_RULE}`);
  if (!isValidName(stream))
    return refuse("stream", `${JSON.stringify(stream)} cannot be a module's stream. ${NAME_RULE}`);
  if (settings["base-module-names"].includes(name))
    return refuse("name", `${name} is a base module, which cannot be built.`);
  const other = (request.name ?? source.module.name) === undefined && namesake(source.file, { name, stream }, planning);
  if (other) return refuse("name", `Neither this file nor ${other} has a name, so both would be the module ${name}.`);
  return { name, stream, version: versionOf(planning) };
}
