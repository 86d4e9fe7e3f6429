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

/** Stored with the macros package's task. Without a pin, it alone shows what a build was started with. */
export function macrosDigestOf({ distTag, macros }: MacrosInput): string {
  return createHash("sha256")
    .update(JSON.stringify([distTag, macros]))
    .digest("hex");
}
