import { createHash } from "node:crypto";
import type { KojiNames } from "../../formats/mbs-names.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import type { MacrosInput } from "../artifacts/macros-package.js";
import type { Dependencies } from "../check.js";
import type { Tag } from "./client/entities.js";
import type { Inheritance } from "./dependencies.js";

/** One context, with all that was looked up in Koji before the first write. */
export interface Job extends KojiNames, Inheritance {
  readonly planned: PlannedBuild;
  readonly macros: MacrosInput;
  readonly dependencies: Dependencies;
  /** Where the module's own build is tagged. */
  readonly candidateTag: Tag | undefined;
  /** What the log calls this context. Empty when it is the only one. */
  readonly label: string;
}

/** A job whose two tags exist. */
export interface Started extends Job {
  readonly tags: { readonly content: Tag; readonly build: Tag };
  /** When the content tag was made, in seconds by the hub's clock. */
  readonly since: number;
}

/** Follows from all that goes into a scratch build, so that the same command takes it up and any change starts anew. */
export function scratchIdOf({ record }: PlannedBuild, owner: string, srpms: Iterable<Buffer>): string | undefined {
  if (!record.scratch) return undefined;
  const digest = createHash("sha256").update(
    JSON.stringify([owner, record.modulemd, record.request, record.components.map(({ nvr, commit }) => [nvr, commit])]),
  );
  for (const content of srpms) digest.update(content);
  return digest.digest("hex").slice(0, 8);
}

/** Stored with the macros package's task. Without a pin, it alone shows what a build was started with. */
export function macrosDigestOf({ distTag, macros }: MacrosInput): string {
  return createHash("sha256")
    .update(JSON.stringify([distTag, macros]))
    .digest("hex");
}
