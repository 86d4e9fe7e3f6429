import type { Checkout } from "../git/checkout.js";
import type { Host } from "../host/host.js";
import type { Problems } from "../problems/problem.js";
import type { SourceCommit } from "../record/record.js";
import type { Request } from "../request/request.js";
import type { LoadedSettings } from "../settings/settings.js";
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
