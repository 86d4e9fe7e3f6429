import type { Claim } from "../history/confirm.js";
import type { NamedBytes } from "../host/host.js";
import type { BuildRecord } from "../record/record.js";

/** What planning asks of a Koji hub. All of it is read without a login. */
export interface HubFacts {
  /** The modulemd documents of the hub's builds of these modules, or of all; only those in `tag`, if given. */
  moduleDocuments(tag: string | undefined, names: readonly string[]): Promise<NamedBytes[]>;
  /** The hub's finished builds of a stream, MBS's too. */
  records(name: string, stream: string): Promise<BuildRecord[]>;
  /** A tag's architectures; none if there is no such tag. */
  archesOf(tag: string): Promise<string[]>;
  /** For each claim that the hub does not confirm, by NVR, why: the second half of a sentence. */
  refusals(claims: readonly Claim[]): Promise<Map<string, string>>;
  /** By NSVC, then component: the commits that an earlier run has built, or is building, for that very build. */
  startedCommits(nsvcs: readonly string[]): Promise<Map<string, Map<string, string>>>;
}
