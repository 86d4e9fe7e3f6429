import { basename } from "node:path";
import type { Identity } from "../expand/variant.js";
import { isValidName, NAME_RULE } from "../modulemd/names.js";
import type { Source } from "../modulemd/source.js";
import { searchPattern } from "../settings/patterns.js";
import { repositoryName } from "./find-source.js";
import type { Planning } from "./planning.js";

function nameFromPlace(file: string, { request, checkout }: Planning): string {
  const stem = basename(file).replace(/(?:\.modulemd)?(?:\.src)?\.(?:ya?ml|txt)$/, "");
  return (/^module(?:md)?$/.test(stem) && repositoryName(request, checkout)) || stem;
}

function streamFromBranch({ branch, settings, placeOf, problems }: Planning): string | undefined {
  const pattern = settings["stream-from-branch"];
  if (branch === null || pattern === undefined) return branch ?? undefined;
  const at = placeOf("stream-from-branch");
  const stream = searchPattern(pattern, branch, at)?.join("");
  if (stream) return stream;
  problems.warn(
    `stream-from-branch captures nothing from the branch ${branch}, so the stream is the branch's whole name. ` +
      "If that is not meant, change the pattern or name the stream.",
    at,
  );
  return branch;
}

function versionOf({ request, checkout, problems }: Planning): string {
  if (request.version !== undefined) return request.version;
  if (!checkout?.committed) {
    problems.notice(
      "There is no commit to take the version from, so it is the present time. Give a module version to fix it.",
    );
  }
  return (checkout?.committed ?? new Date()).toISOString().replace(/\D/g, "").slice(0, 14);
}

/** The module's name, stream and unprefixed version; undefined after reporting why there is none. */
export function identify(source: Source, planning: Planning): Identity | undefined {
  const { request, problems, settings } = planning;
  const name = request.name ?? source.module.name ?? nameFromPlace(source.file, planning);
  const stream = request.stream ?? source.module.stream ?? streamFromBranch(planning);
  const refuse = (field: "name" | "stream", cause: string): undefined => {
    if (request[field] !== undefined) problems.error(`${cause} Correct the option ${field}.`);
    else
      problems.error(
        `${cause} Set ${field} in the file, or give the option ${field}.`,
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
  return { name, stream, version: versionOf(planning) };
}
