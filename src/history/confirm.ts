import { createHash } from "node:crypto";
import { getBuild, listRpms } from "../koji/calls.js";
import { BUILD_COMPLETE, type Build, type Rpm, type RpmHeaders } from "../koji/entities.js";
import type { Channel } from "../koji/hub.js";
import { headersOf } from "../koji/rpm-headers.js";
import { coversArch, specAllows } from "../rpm/arches.js";
import { nevraOf } from "../rpm/nevra.js";
import { sorted } from "../text/order.js";
import { shortCommit } from "../text/prose.js";

/** A record's word that an NVR was built from a commit, and with these RPMs. */
export interface Claim {
  readonly nvr: string;
  readonly commit: string;
  readonly rpmsDigest?: string;
  /** Architectures that it now has to serve, and that the module did not have before. */
  readonly newArches: readonly string[];
}

/** Changes when an RPM of a build goes missing, or gets another version or content. */
export function digestOfRpms(rpms: readonly Rpm[]): string {
  const lines = rpms.map((rpm) => `${nevraOf(rpm)} ${rpm.payloadhash}\n`);
  return createHash("sha256").update(sorted(lines).join("")).digest("hex");
}

/** The commit at the end of a source URL. */
export function commitInSource(source: unknown): string | undefined {
  return typeof source === "string" ? /#([0-9a-f]{40})$/i.exec(source)?.[1]?.toLowerCase() : undefined;
}

type Headers = ReadonlyMap<Rpm, RpmHeaders | undefined>;

function unservedArch(arches: readonly string[], rpms: readonly Rpm[], headers: Headers): string | undefined {
  const built = rpms.map(({ arch }) => arch).filter((arch) => arch !== "src" && arch !== "noarch");
  const source = rpms.find(({ arch }) => arch === "src");
  const { excludearch, exclusivearch } = (source && headers.get(source)) ?? {};
  const spec = { excludeArch: excludearch ?? [], exclusiveArch: exclusivearch ?? [] };
  return built.length > 0 ? arches.find((arch) => !coversArch(built, arch) && specAllows(spec, arch)) : undefined;
}

function refusalOf(
  { nvr, commit, rpmsDigest, newArches }: Claim,
  build: Build | null,
  rpms: readonly Rpm[],
  headers: Headers,
): string | undefined {
  if (!build) return `Koji has no build ${nvr}`;
  if (build.state !== BUILD_COMPLETE) return `${nvr} is deleted or not complete in Koji`;
  const builtFrom = commitInSource(build.source) ?? commitInSource(build.extra?.source?.original_url);
  if (builtFrom === undefined) return `Koji does not say which commit ${nvr} was built from`;
  if (builtFrom !== commit) return `Koji built ${nvr} from ${shortCommit(builtFrom)}, not from ${shortCommit(commit)}`;
  if (!rpms.some(({ arch }) => arch !== "src")) return `Koji has no binary RPM of ${nvr}`;
  if (!rpms.some((rpm) => rpm.arch === "src" && `${rpm.name}-${rpm.version}-${rpm.release}` === nvr)) {
    return `Koji lacks the source RPM of ${nvr}`;
  }
  if (rpmsDigest !== undefined && rpmsDigest !== digestOfRpms(rpms))
    return `an RPM of ${nvr} is missing in Koji, or is not the one on record`;
  const arch = unservedArch(newArches, rpms, headers);
  if (arch !== undefined) return `${nvr} was not built for ${arch}, which is new to the module`;
  const file = rpms.find((rpm) => !headers.get(rpm));
  return file && `Koji has lost the file ${file.name}-${file.version}-${file.release}.${file.arch}.rpm`;
}

/** For each claim that Koji does not confirm, by NVR, why: the second half of a sentence. */
export async function refusalsOf(claims: readonly Claim[], hub: Channel): Promise<Map<string, string>> {
  const builds = await hub.callAll(claims.map(({ nvr }) => getBuild(nvr)));
  const found = builds.filter((build) => build !== null);
  const lists = await hub.callAll(found.map((build) => listRpms(build.build_id)));
  const rpmsOf = new Map(found.map((build, i) => [build.nvr, lists[i] ?? []]));
  const all = lists.flat();
  const answers = await headersOf(all, hub);
  const headers = new Map(all.map((rpm, i) => [rpm, answers[i]]));
  const refusals = new Map<string, string>();
  for (const [i, claim] of claims.entries()) {
    const refusal = refusalOf(claim, builds[i] ?? null, rpmsOf.get(claim.nvr) ?? [], headers);
    if (refusal !== undefined) refusals.set(claim.nvr, refusal);
  }
  return refusals;
}
