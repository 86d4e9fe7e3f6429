import type { SourceCommit } from "../formats/record/record.js";
import type { Request } from "../options/request.js";
import type { LoadedSettings } from "../options/settings/settings.js";
import type { Checkout } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import type { BuilderFacts } from "./builder-facts.js";
import type { Refs } from "./refs.js";

/** What every step of one plan works with. */
export interface Planning extends LoadedSettings {
  readonly request: Request;
  readonly host: Host;
  readonly problems: Problems;
  /** The repository that holds the modulemd. */
  readonly checkout: Checkout | undefined;
  readonly branch: string | null;
  /** Null unless the modulemd is committed and unchanged. */
  readonly sourceCommit: SourceCommit | null;
  readonly refs: Refs;
  readonly builder: BuilderFacts | undefined;
  /** A build has no use for an unresolved ref, so what a plan warns of is then an error. */
  readonly toBuild: boolean;
}
