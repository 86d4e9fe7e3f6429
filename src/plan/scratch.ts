import type { Source } from "../formats/modulemd/source.js";
import { searchPattern } from "../options/settings/patterns.js";
import type { Planning } from "./planning.js";

/** Checks that this kind of build, scratch or real, may be made from this source. */
export function checkBuildKind(
  source: Source,
  planning: Pick<Planning, "request" | "settings" | "placeOf" | "branch" | "sourceCommit" | "toBuild" | "problems">,
): void {
  const { request, settings, placeOf, branch, sourceCommit, toBuild, problems } = planning;
  if (request.scratch) {
    if (!settings["modules-allow-scratch"]) {
      problems.error(
        "Scratch builds are not allowed. Set modules-allow-scratch: true in the settings.",
        placeOf("modules-allow-scratch"),
      );
    }
    return;
  }
  if (toBuild && !sourceCommit && !request.local) {
    problems.error(
      "A real build needs a modulemd that is committed to git and unchanged, so that the build can be traced to it. " +
        "Commit the file, or make a scratch build.",
      { file: source.file },
    );
  }
  for (const [i, pattern] of settings["scratch-build-only-branches"].entries()) {
    const at = placeOf("scratch-build-only-branches", i);
    if (branch === null || !searchPattern(pattern, branch, at)) continue;
    const message = `Only scratch builds can be made from the branch ${branch}. Make a scratch build, or build from another branch.`;
    problems.add({ severity: toBuild ? "error" : "notice", message, ...at });
  }
}
