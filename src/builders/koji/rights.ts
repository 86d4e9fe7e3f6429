import { shellWord } from "../../system/host/program.js";
import type { Problems } from "../../system/problems/problem.js";
import { listed } from "../../system/text/prose.js";
import { getPerms, listBTypes, listCGs } from "./client/calls.js";
import type { Tag } from "./client/entities.js";
import { CONTENT_GENERATOR } from "./import-files.js";
import type { Repos } from "./repos.js";
import type { SharedConnection } from "./shared-connection.js";

/** What the hub grants the user. */
interface Granted {
  readonly permissions: readonly string[];
  readonly mayImport: boolean;
  readonly hasModuleType: boolean;
}

/** What this run is about to do. */
export interface Intent {
  readonly imports: boolean;
  readonly buildsComponents: boolean;
  readonly candidateTags: readonly Tag[];
  readonly tagPermission: string;
}

function neededPermissions(intent: Intent): Map<string, string> {
  const ofCandidates = intent.candidateTags.flatMap(({ name, perm }): [string, string][] =>
    perm ? [[perm, `tag builds into ${name}`]] : [],
  );
  return new Map([
    ...ofCandidates,
    [intent.tagPermission, "tag builds into the module's tags, as koji-tag-permission says"],
    ["tag", "set up the module's tags"],
    ["target", "make the module's build target"],
  ]);
}

function missingRights(granted: Granted, intent: Intent, user: string): string[] {
  const has = (permission: string): boolean =>
    granted.permissions.includes(permission) || granted.permissions.includes("admin");
  const grant = (command: string): string => `An administrator grants it with: koji ${command}`;
  // A permission that only the settings name may not exist yet.
  const named = (permission: string): string =>
    `${permission === intent.tagPermission && permission !== "tag" ? "--new " : ""}${shellWord(permission)}`;
  const missing = [...neededPermissions(intent)]
    .filter(([permission]) => !has(permission))
    .map(
      ([permission, use]) =>
        `The Koji user ${user} lacks the permission ${permission}, needed to ${use}. ${grant(`grant-permission ${named(permission)} ${shellWord(user)}`)}`,
    );
  if (intent.imports && !granted.mayImport) {
    missing.push(
      `The Koji user ${user} may not import as the content generator ${CONTENT_GENERATOR}. ${grant(`grant-cg-access --new ${shellWord(user)} ${CONTENT_GENERATOR}`)}`,
    );
  }
  if (intent.imports && !granted.hasModuleType) {
    missing.push("The hub has no build type module. An administrator adds it with: koji call addBType module");
  }
  const locked = [...new Set(intent.candidateTags.filter((tag) => tag.locked).map(({ name }) => name))];
  if (locked.length > 0) {
    missing.push(
      `The candidate tag ${listed(locked)} is locked. Set koji-cg-tag-build: false, or have an administrator run: koji unlock-tag ${locked.join(" ")}`,
    );
  }
  return missing;
}

function explainNoRepoRight(user: string): string {
  return (
    `The Koji user ${user} lacks the permission regen-repo, needed to make repositories where the hub serves no repo.request. ` +
    `An administrator grants it with: koji grant-permission --new regen-repo ${shellWord(user)}`
  );
}

/** Reports every right that the run needs and the user lacks, each with the command that grants it. */
export async function checkRights(
  intent: Intent,
  koji: SharedConnection,
  repos: Repos,
  problems: Problems,
): Promise<void> {
  const { session, user } = await koji.login();
  const [permissions, generators, types] = await session.callAll([getPerms(), listCGs(), listBTypes("module")]);
  const granted = {
    permissions,
    mayImport: generators[CONTENT_GENERATOR]?.users.includes(user.name) ?? false,
    hasModuleType: types.length > 0,
  };
  for (const message of missingRights(granted, intent, user.name)) problems.error(message);
  const mayRegenerate = ["regen-repo", "repo", "admin"].some((permission) => permissions.includes(permission));
  if (intent.buildsComponents && !mayRegenerate && !(await repos.servesRequests()))
    problems.error(explainNoRepoRight(user.name));
}
