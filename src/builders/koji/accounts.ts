import type { Nevra } from "../../formats/rpm/nevra.js";
import { nvraOf } from "../../formats/rpm/nevra.js";
import { sortedSet } from "../../system/text/order.js";
import {
  type Account,
  type BuiltRpm,
  hasModularRelease,
  type InstalledRpm,
  type NoAccount,
  streamOfLabel,
} from "../account.js";
import * as calls from "./client/calls.js";
import { BUILD_COMPLETE, type Build, type Rpm, type RpmHeaders, type Task, TaskState } from "./client/entities.js";
import { KojiFault } from "./client/faults.js";
import type { Channel } from "./client/hub.js";

/** The hub opens each RPM to answer, so a request has to stay within what it can do before a time-out. */
const HEADERS_AT_ONCE = 2000;
/** A real buildroot's listing is about 400 kB. */
const BUILDROOTS_AT_ONCE = 250;
const SOURCE_HEADERS = ["license", "excludearch", "exclusivearch", "buildarchs", "requirename"] as const;
const BINARY_HEADERS = ["license", "modularitylabel", "providename", "obsoletename"] as const;
/** The end of a module's dist tag, whatever its prefix. */
const DIST_HASH = /\+[0-9a-f]{8}\b/;

/** The commit at the end of a source URL. */
export function commitInSource(source: unknown): string | undefined {
  return typeof source === "string" ? /#([0-9a-f]{40})$/i.exec(source)?.[1]?.toLowerCase() : undefined;
}

export function commitOfBuild({ source, extra }: Build): string | undefined {
  return commitInSource(source) ?? commitInSource(extra?.source?.original_url);
}

function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** The named headers of RPMs, each given by its id or its NVRA. There are none where the hub cannot read the file. */
export async function readHeaders<Key extends number | string>(
  questions: readonly (readonly [Key, readonly (keyof RpmHeaders)[]])[],
  hub: Channel,
): Promise<Map<Key, RpmHeaders>> {
  const found = new Map<Key, RpmHeaders>();
  for (const chunk of chunksOf(questions, HEADERS_AT_ONCE)) {
    const answers = await hub.tryAll(chunk.map(([rpm, names]) => calls.getRpmHeaders(rpm, names)));
    for (const [i, [rpm]] of chunk.entries()) {
      const headers = answers[i];
      if (headers && !(headers instanceof KojiFault) && Object.keys(headers).length > 0) found.set(rpm, headers);
    }
  }
  return found;
}

/** By id, the headers that an account needs. */
export function headersOf(rpms: readonly Rpm[], hub: Channel): Promise<Map<number, RpmHeaders>> {
  return readHeaders(
    rpms.map(({ id, arch }) => [id, arch === "src" ? SOURCE_HEADERS : BINARY_HEADERS]),
    hub,
  );
}

export function lostFile(rpm: Nevra): string {
  return `Koji has lost the file ${nvraOf(rpm)}.rpm`;
}

interface Listed {
  readonly build: Build;
  readonly rpms: readonly Rpm[];
  readonly children: readonly Task[];
}

function buildrootIdsOf(rpms: readonly Rpm[]): number[] {
  return [...new Set(rpms.flatMap(({ arch, buildroot_id }) => (arch === "src" ? [] : (buildroot_id ?? []))))];
}

/** Koji's own account of builds. It takes at most six requests for any usual number, and asks about none twice. */
export class KojiAccounts {
  readonly #accounts = new Map<string, Account>();
  /** By id. Buildroots have most of their RPMs in common. */
  readonly #installed = new Map<number, InstalledRpm>();

  constructor(private readonly hub: Channel) {}

  /** By NVR. */
  async describe(nvrs: readonly string[]): Promise<Map<string, Account | NoAccount>> {
    const unknown = sortedSet(nvrs).filter((nvr) => !this.#accounts.has(nvr));
    const flaws = new Map<string, string>();
    const builds = (await this.hub.callAll(unknown.map(calls.getBuild))).flatMap((build) => {
      if (build && build.state !== BUILD_COMPLETE)
        flaws.set(build.nvr, `${build.nvr} is deleted or not complete in Koji`);
      return build?.state === BUILD_COMPLETE ? build : [];
    });
    const [lists, children] = await Promise.all([
      this.hub.callAll(builds.map(({ build_id }) => calls.listRpms(build_id))),
      this.hub.callAll(builds.flatMap(({ task_id }) => (task_id ? calls.getTaskChildren(task_id) : []))),
    ]);
    const [headers, buildroots] = await Promise.all([
      headersOf(lists.flat(), this.hub),
      this.#buildroots(buildrootIdsOf(lists.flat())),
    ]);
    for (const [i, build] of builds.entries()) {
      const listed = { build, rpms: lists[i] ?? [], children: (build.task_id && children.shift()) || [] };
      const account = accountOf(listed, headers, buildroots);
      if ("flaw" in account) flaws.set(build.nvr, account.flaw);
      else this.#accounts.set(build.nvr, account);
    }
    return new Map(
      nvrs.map((nvr) => [nvr, this.#accounts.get(nvr) ?? { flaw: flaws.get(nvr) ?? `Koji has no build ${nvr}` }]),
    );
  }

  async #buildroots(ids: readonly number[]): Promise<Map<number, InstalledRpm[]>> {
    const contents = new Map<number, InstalledRpm[]>();
    for (const chunk of chunksOf(ids, BUILDROOTS_AT_ONCE)) {
      const listings = await this.hub.callAll(chunk.map(calls.listBuildrootRpms));
      await this.#learn(listings.flat());
      for (const [i, id] of chunk.entries())
        contents.set(id, listings[i]?.flatMap((rpm) => this.#installed.get(rpm.id) ?? []) ?? []);
    }
    return contents;
  }

  /** Only an RPM whose release looks modular is worth opening for its label, and Koji has no file of an external one. */
  async #learn(rpms: readonly Rpm[]): Promise<void> {
    const unknown = [
      ...new Map(rpms.filter(({ id }) => !this.#installed.has(id)).map((rpm) => [rpm.id, rpm])).values(),
    ];
    const headers = await headersOf(
      unknown.filter((rpm) => !rpm.external_repo_id && (hasModularRelease(rpm) || DIST_HASH.test(rpm.release))),
      this.hub,
    );
    for (const rpm of unknown) {
      const { name, epoch, version, release, arch } = rpm;
      const label = headers.get(rpm.id)?.modularitylabel;
      this.#installed.set(rpm.id, {
        ...{ name, epoch, version, release, arch },
        ...(label ? { stream: streamOfLabel(label) } : hasModularRelease(rpm) && { stream: null }),
        ...(rpm.external_repo_id ? { repository: rpm.external_repo_name } : {}),
      });
    }
  }
}

function accountOf(
  { build, rpms, children }: Listed,
  headers: ReadonlyMap<number, RpmHeaders>,
  buildroots: ReadonlyMap<number, InstalledRpm[]>,
): Account | NoAccount {
  const { nvr } = build;
  const binaries = rpms.filter(({ arch }) => arch !== "src");
  const source = rpms.find((rpm) => rpm.arch === "src" && `${rpm.name}-${rpm.version}-${rpm.release}` === nvr);
  const lost = rpms.find(({ id }) => !headers.has(id));
  if (binaries.length === 0) return { flaw: `Koji has no binary RPM of ${nvr}` };
  if (!source) return { flaw: `Koji lacks the source RPM of ${nvr}` };
  if (lost) return { flaw: lostFile(lost) };

  const spec = headers.get(source.id);
  const builtRpm = ({ id, name, epoch, version, release, arch, payloadhash }: Rpm): BuiltRpm => ({
    ...{ name, epoch, version, release, arch },
    sigmd5: payloadhash,
    sourceName: build.package_name,
    license: headers.get(id)?.license ?? undefined,
    label: headers.get(id)?.modularitylabel || undefined,
    provides: headers.get(id)?.providename ?? [],
    obsoletes: headers.get(id)?.obsoletename ?? [],
    excludeArch: spec?.excludearch ?? [],
    exclusiveArch: spec?.exclusivearch ?? [],
  });
  // A build on one architecture may give only noarch RPMs, and then only its task shows that it was made.
  const tasks = children.filter(({ method, state }) => method === "buildArch" && state === TaskState.closed);
  return {
    nvr,
    package: build.package_name,
    commit: commitOfBuild(build),
    arches: sortedSet([...binaries.map(({ arch }) => arch), ...tasks.map(({ label, arch }) => label ?? arch)]),
    buildArches: spec?.buildarchs ?? [],
    rpms: rpms.map(builtRpm),
    buildroots: buildrootIdsOf(rpms).map((id) => ({
      id,
      rpms: buildroots.get(id) ?? [],
      buildRequires: (id === source.buildroot_id && spec?.requirename) || [],
    })),
  };
}
