// The rules of a true record. Each compares a builder's own account of a build with what the record is to say.

import { distHashOf } from "../formats/mbs-names.js";
import type { Nsvc } from "../formats/modulemd/nsvc.js";
import { NSVC_PATTERN, splitNsvc } from "../formats/modulemd/nsvc.js";
import type { ComponentRecord } from "../formats/record/record.js";
import { coversArch } from "../formats/rpm/arches.js";
import { type Nevra, nevraOf, nvraOf } from "../formats/rpm/nevra.js";
import { groupBy } from "../system/text/order.js";
import { listed, shortCommit } from "../system/text/prose.js";
import {
  type Account,
  type Buildroot,
  type BuiltRpm,
  type DependencyRpm,
  digestOfRpms,
  hasModularRelease,
  type InstalledRpm,
} from "./account.js";
import { isSourceRpm } from "./artifacts/content-rpm.js";
import { MACROS_PACKAGE } from "./artifacts/macros-package.js";

export interface Mismatch {
  /** The second half of a sentence. */
  readonly cause: string;
  /** Whole sentences. */
  readonly fix: string;
}

/** What the modules in a context's buildroots offer. */
export interface Dependencies {
  readonly rpms: readonly DependencyRpm[];
  /** `name:stream` of each. */
  readonly streams: readonly string[];
  /** The base module's name. */
  readonly platform: string;
  /** External repositories that hold a dependency's content, which the builder cannot list. */
  readonly repositories: readonly string[];
}

interface Offering extends Pick<Nsvc, "name" | "stream"> {
  readonly rpms: readonly DependencyRpm[];
  readonly repositories?: readonly string[];
}

export function offerOf(found: readonly Offering[], platform: string): Dependencies {
  return {
    platform,
    rpms: found.flatMap(({ rpms }) => rpms),
    streams: found.map(({ name, stream }) => `${name}:${stream}`),
    repositories: found.flatMap(({ repositories = [] }) => repositories),
  };
}

/** What one component's buildroot could take from the module and from its dependencies. */
export interface Offered {
  /** The module's builds that come before it, in order. */
  readonly visible: readonly Account[];
  /** The module's other builds on record, which may be in the same repository. */
  readonly others: readonly Account[];
  readonly dependencies: Dependencies;
}

const NEW_VERSION = "Then make a new module version.";

export function binariesOf({ rpms }: Account): BuiltRpm[] {
  return rpms.filter((rpm) => !isSourceRpm(rpm));
}

/** Of two builds of one package the later stands. */
export function standingBuilds(accounts: readonly Account[]): Account[] {
  return [...new Map(accounts.map((account) => [account.package, account])).values()];
}

function canStandFor(installed: Nevra, offered: Nevra): boolean {
  return installed.arch === "noarch" || offered.arch === "noarch" || coversArch([offered.arch], installed.arch);
}

function standIn(what: string, wanted: Nevra, owner: string): Mismatch {
  return {
    cause: `its buildroot had ${what} in place of ${nvraOf(wanted)} from ${owner}`,
    fix:
      "Keep the other one out: list its source package under xmd.mbs_options.blocked_packages, " +
      `and do not set repo_include_all. ${NEW_VERSION}`,
  };
}

/** Says of a buildroot whether it took only what is on record. Made once for all builds that see the same. */
export class BuildrootRule {
  readonly #own: ReadonlyMap<string, readonly BuiltRpm[]>;
  readonly #onRecord: ReadonlySet<string>;
  readonly #ofDependencies: ReadonlyMap<string, readonly DependencyRpm[]>;
  readonly #dependencies: Dependencies;

  /** `isReused` allows an earlier build of a dependency's stream. */
  constructor(
    { visible, others, dependencies }: Offered,
    private readonly isReused: boolean,
  ) {
    const standing = standingBuilds(visible);
    const packages = new Set(standing.map((account) => account.package));
    this.#own = groupBy(standing.flatMap(binariesOf), ({ name }) => name);
    this.#onRecord = new Set([...[...visible, ...others].flatMap(binariesOf), ...dependencies.rpms].map(nevraOf));
    // The module's build of a source package takes the place of a dependency's, with all its subpackages.
    const unshadowed = dependencies.rpms.filter(({ sourceName }) => !packages.has(sourceName));
    this.#ofDependencies = groupBy(unshadowed, ({ name }) => name);
    this.#dependencies = dependencies;
  }

  mismatchIn({ buildroots }: Account): Mismatch | undefined {
    for (const buildroot of buildroots) {
      for (const rpm of buildroot.rpms) {
        const mismatch = this.#mismatchOf(rpm);
        if (mismatch) return mismatch;
      }
      const replaced = this.#replaced(buildroot);
      if (replaced) return replaced;
    }
    return undefined;
  }

  #mismatchOf(rpm: InstalledRpm): Mismatch | undefined {
    const fitting = <One extends Nevra>(all: readonly One[] = []): One[] => all.filter((one) => canStandFor(rpm, one));
    const isIt = (other: Nevra): boolean => nevraOf(other) === nevraOf(rpm);
    const shown = (): string => nvraOf(rpm) + (rpm.repository ? ` from the repository ${rpm.repository}` : "");

    const own = fitting(this.#own.get(rpm.name));
    if (own[0]) return own.some(isIt) ? undefined : standIn(shown(), own[0], "this module");

    const theirs = fitting(this.#ofDependencies.get(rpm.name));
    const shipped = theirs.filter(({ isFiltered }) => !isFiltered);
    if (shipped.some(isIt)) return undefined;
    const filtered = theirs.find(isIt);
    if (filtered) {
      return {
        cause: `its buildroot had ${shown()}, which ${filtered.module} filters out`,
        fix: `Drop what requires it, or make it a component of this module. ${NEW_VERSION}`,
      };
    }
    if (this.isReused && rpm.stream && this.#dependencies.streams.includes(rpm.stream)) return undefined;
    if (shipped[0]) return standIn(shown(), shipped[0], shipped[0].module);
    if (!this.#isOfOtherModule(rpm)) return undefined;
    return {
      cause: `its buildroot had ${shown()}, which is from ${rpm.stream ? `a build of ${rpm.stream}` : "a module build"} that is not on record`,
      fix: `Add that stream to buildrequires, or list the source package under xmd.mbs_options.blocked_packages. ${NEW_VERSION}`,
    };
  }

  #isOfOtherModule(rpm: InstalledRpm): boolean {
    const { platform, repositories } = this.#dependencies;
    if (rpm.stream === undefined || rpm.name === MACROS_PACKAGE || this.#onRecord.has(nevraOf(rpm))) return false;
    return !rpm.stream?.startsWith(`${platform}:`) && !repositories.includes(rpm.repository ?? "");
  }

  /** A package that is required by name, yet not installed, was provided or obsoleted by another. */
  #replaced({ rpms, buildRequires }: Buildroot): Mismatch | undefined {
    const installed = new Set(rpms.map(({ name }) => name));
    const arches = rpms.map(({ arch }) => arch);
    for (const name of buildRequires.filter((required) => !installed.has(required))) {
      const wanted = this.#own.get(name)?.find(({ arch }) => arch === "noarch" || coversArch(arches, arch));
      const provides = (other: string): boolean =>
        this.#own.get(other)?.some((rpm) => rpm.provides.includes(name)) ?? false;
      if (wanted && ![...installed].some(provides))
        return standIn(`a package that provides or obsoletes ${name}`, wanted, "this module");
    }
    return undefined;
  }
}

/** An architecture of the module that the spec and the component allow, and that the build has left out. */
function missingArch(account: Account, arches: readonly string[], component: ComponentRecord): string | undefined {
  const [rpm] = account.rpms;
  if (!rpm || binariesOf(account).every(({ arch }) => arch === "noarch")) return undefined;
  // Koji takes these two lists to the letter: one that has i386 does not allow i686.
  const limits = [rpm.exclusiveArch, account.buildArches].filter((list) => list.length > 0);
  return arches.find(
    (arch) =>
      limits.every((list) => list.includes(arch)) &&
      !coversArch(rpm.excludeArch, arch) &&
      (component.arches.length === 0 || coversArch(component.arches, arch)) &&
      !coversArch(account.arches, arch),
  );
}

/** What a build of this module has to be. */
export interface Expected {
  readonly distTag: string;
  readonly label: string;
  readonly arches: readonly string[];
  /** Source packages that the module may hold beside its components'. */
  readonly whitelist: readonly string[];
}

/** How a build that was made for this module differs from its record, if it does. */
export function mismatchOfBuilt(
  account: Account,
  component: ComponentRecord,
  { distTag, label, arches, whitelist }: Expected,
  rule: BuildrootRule,
): Mismatch | undefined {
  if (account.package !== component.package && !whitelist.includes(account.package))
    return otherPackage(account.package);
  if (component.commit !== null && account.commit !== component.commit) {
    const source = account.commit === undefined ? "no commit" : shortCommit(account.commit);
    return {
      cause: `it was built from ${source}, not from ${shortCommit(component.commit)}`,
      fix: "Make a new module version.",
    };
  }
  if (account.sourceDigest !== component.sourceDigest)
    return { cause: "it was built from other files than those on record", fix: "Run the command again." };
  if (account.buildroots.length === 0)
    return { cause: "the builder does not say what its buildroot held", fix: "Ask the builder's administrator why." };
  const inBuildroot = rule.mismatchIn(account);
  if (inBuildroot) return inBuildroot;
  const binaries = binariesOf(account);
  const unlabelled = binaries.find((rpm) => rpm.label !== label);
  if (unlabelled) {
    return {
      cause: `${nvraOf(unlabelled)} has ${unlabelled.label ? `the modularitylabel ${unlabelled.label}` : "no modularitylabel"}, not ${label}`,
      fix: `See that neither the spec nor a macro sets another, and that nothing it requires conflicts with ${MACROS_PACKAGE}. ${NEW_VERSION}`,
    };
  }
  const plain = binaries.filter(({ release }) => !release.includes(distTag));
  if (plain.length > 0) {
    return {
      cause: `the release of ${listed(plain.map(nvraOf), "and", 3)} lacks the module's dist tag ${distTag}`,
      fix: "End the spec's Release with %{?dist}, do not redefine dist, and run again.",
    };
  }
  const arch = missingArch(account, arches, component);
  return arch === undefined
    ? undefined
    : {
        cause: `it was not built for ${arch}`,
        fix: "Say so in the spec with ExcludeArch, or in the component's arches.",
      };
}

export function otherPackage(name: string): Mismatch {
  return {
    cause: `it was built as the package ${name}, whose RPMs the module would leave out`,
    fix: `Give the component name: ${name}, or list that in buildopts.rpms.whitelist.`,
  };
}

/** Its release has to carry the dist tag of the module build that its label names. MBS's oldest builds have no label. */
function isModular(rpm: BuiltRpm): boolean {
  const { label = "", release } = rpm;
  return hasModularRelease(rpm) || (NSVC_PATTERN.test(label) && release.includes(distHashOf(splitNsvc(label))));
}

/** Why an earlier build cannot be reused for a component, if it cannot. Without a rule, its buildroot does not count. */
export function refusalOfReused(
  account: Account,
  component: ComponentRecord,
  arches: readonly string[],
  rule: BuildrootRule | undefined,
  builder: string,
): string | undefined {
  const { nvr, commit } = account;
  const claimed = component.builtFrom ?? component.commit;
  if (claimed !== null && commit === undefined) return `${builder} does not say which commit ${nvr} was built from`;
  if (claimed !== null && commit !== undefined && commit !== claimed)
    return `${builder} built ${nvr} from ${shortCommit(commit)}, not from ${shortCommit(claimed)}`;
  if (account.sourceDigest !== component.sourceDigest) return `${nvr} was built from other files`;
  if (
    component.rpmsDigest !== undefined &&
    component.rpmsDigest !== (account.wholeDigest ?? digestOfRpms(account.rpms))
  )
    return `an RPM of ${nvr} is missing in ${builder}, or is not the one on record`;
  const arch = missingArch(account, arches, component);
  if (arch !== undefined) return `${nvr} was not built for ${arch}, which is new to the module`;
  const plain = binariesOf(account).find((rpm) => !isModular(rpm) || (rule && rpm.label === undefined));
  if (plain) return `${nvraOf(plain)} lacks a module's dist tag or label`;
  return rule?.mismatchIn(account)?.cause;
}
