import { createHash } from "node:crypto";
import type { LimitFunction } from "p-limit";
import type { Identity } from "../expand/variant.js";
import type { Host } from "../host/host.js";
import type { Tag, User } from "../koji/entities.js";
import type { Source } from "../modulemd/source.js";
import { distTagOf, type KojiNames, kojiNamesOf } from "../naming/koji-names.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import type { Problems } from "../problems/problem.js";
import type { Settings } from "../settings/settings.js";
import type { Connection } from "./connection.js";
import type { Repos } from "./repos.js";

/** What all contexts of one run share. */
export interface Site {
  readonly koji: Connection;
  readonly user: User;
  readonly repos: Repos;
  /** Holds the number of open component builds to `num-concurrent-builds`. */
  readonly slots: LimitFunction;
  readonly settings: Settings;
  readonly source: Source;
  readonly identity: Identity;
  /** The content of each source RPM that the request names, by its path. */
  readonly srpms: ReadonlyMap<string, Buffer>;
  readonly host: Host;
  readonly problems: Problems;
}

export interface Naming extends KojiNames {
  readonly distTag: string;
}

/** One context, with all that was looked up in Koji before the first write. */
export interface Job extends Naming {
  readonly planned: PlannedBuild;
  readonly arches: readonly string[];
  /** The dependencies' tags, in order of priority. */
  readonly parents: readonly Tag[];
  /** RPMs to keep out of every buildroot, as `name-epoch:version-release`. */
  readonly conflicts: readonly string[];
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
function scratchIdOf({ record }: PlannedBuild, owner: string, srpms: ReadonlyMap<string, Buffer>): string {
  const digest = createHash("sha256").update(
    JSON.stringify([owner, record.modulemd, record.components.map(({ nvr }) => nvr)]),
  );
  for (const content of srpms.values()) digest.update(content);
  return digest.digest("hex").slice(0, 8);
}

export function namingOf(
  planned: PlannedBuild,
  { settings, identity, srpms }: Pick<Site, "settings" | "identity" | "srpms">,
  owner: string,
): Naming {
  const { variant, record } = planned;
  const marking = variant.platform.details.disttagMarking ?? variant.platform.stream;
  const scratchId = record.scratch ? scratchIdOf(planned, owner, srpms) : undefined;
  const parts =
    scratchId === undefined
      ? { prefix: settings["default-dist-tag-prefix"], marking, index: identity.version }
      : { prefix: "scrmod+", marking, index: `${identity.version}.${scratchId}` };
  return { ...kojiNamesOf(variant, scratchId), distTag: distTagOf(variant, parts) };
}

/** An option under `xmd.mbs_options`, where packagers steer MBS. */
export function mbsOption({ planned }: Job, name: string): unknown {
  const options = planned.module.xmd.get("mbs_options");
  return options instanceof Map ? options.get(name) : undefined;
}
