// The second and third rule of the strategy `affected`: would a component get the buildroot that it had?

import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import type { Evidence, Installed, Offer } from "../../formats/record/evidence.js";
import type { ComponentRecord } from "../../formats/record/record.js";
import { nameInNevra, namesInRequirement, withoutEpoch } from "../../formats/rpm/nevra.js";
import { groupBy } from "../../system/text/order.js";
import { certain, type Obstacle, possible, weightiest } from "./decide.js";

/** Past this, a reason names the component before it, whose own reason goes on. */
const LONGEST_CHAIN = 3;
export const NO_EVIDENCE = "nothing says what its buildroot held";
const LINK = "buildroot had ";

export interface VisibleRpm extends Offer {
  /** The component's name, or the dependency's NSVC. */
  readonly owner: string;
  /** Its build's NVR, or the dependency's NSVC. Undefined where it only stands for what a rebuild is likely to give. */
  readonly origin: string | undefined;
  /** A rebuild can have the name of the build that it replaces, if a reference has this module build's version. */
  readonly isRebuilt: boolean;
}

/** What the components of one step can take from the module and from its dependencies. */
export interface View {
  readonly rpms: readonly VisibleRpm[];
  /** The components that they come after. */
  readonly sees: ReadonlySet<string>;
  /** What the module's and the dependencies' profiles add, as `profile:package`. */
  readonly profile: readonly string[];
  /** The NSVCs of the dependencies whose RPMs cannot be listed. */
  readonly unlisted: readonly string[];
  /** Every component, by name, as it is decided so far. */
  readonly decided: ReadonlyMap<string, ComponentRecord>;
  /** By NEVRA, the component that an RPM of the earlier build belongs to. */
  readonly earlierOwners: ReadonlyMap<string, string>;
}

/** Why a component is not reused, as a clause that follows its name. */
function causeOf({ action, reason }: ComponentRecord): string {
  if (action === "unknown") return "which may be rebuilt";
  if (reason.startsWith("built")) return "which is new";
  const why = reason.replace(/^rebuilt: /, "").replace(/^(its commit changed) from .*/, "$1");
  if (why.split(LINK).length > LONGEST_CHAIN) return "which is rebuilt too";
  if (why.startsWith("its ")) return `whose ${why.slice("its ".length)}`;
  return why.startsWith("it ") ? `which ${why.slice("it ".length)}` : `which is rebuilt because ${why}`;
}

/** Says of an earlier build whether it would get the same buildroot now. Made once for all that see the same. */
export class BuildrootComparison {
  readonly #standing: ReadonlySet<string>;
  readonly #byName: ReadonlyMap<string, readonly VisibleRpm[]>;

  constructor(private readonly view: View) {
    this.#standing = new Set(view.rpms.filter(({ isRebuilt }) => !isRebuilt).map(({ nevra }) => nevra));
    this.#byName = groupBy(view.rpms, ({ nevra }) => nameInNevra(nevra));
  }

  obstacleTo(evidence: Evidence): Obstacle | undefined {
    const saw = new Set(evidence.saw);
    const lost = evidence.installed
      .filter(({ nevra, stream }) => stream !== undefined && !this.#standing.has(nevra))
      // What it asked for by name makes the plainest reason.
      .sort((a, b) => Number(this.#isAskedFor(b, evidence)) - Number(this.#isAskedFor(a, evidence)));
    return weightiest([
      ...lost.map((rpm) => this.#lossOf(rpm, saw)),
      ...this.#intruders(evidence, saw),
      this.#profileChange(evidence),
    ]);
  }

  /** A package that it had anyway changes nothing. */
  #profileChange({ profile: before, installed }: Evidence): Obstacle | undefined {
    const { profile } = this.view;
    const packageOf = (entry: string): string => entry.slice(entry.indexOf(":") + 1);
    const had = (entry: string): boolean => installed.some(({ nevra }) => nameInNevra(nevra) === packageOf(entry));
    const added = profile.find((entry) => !before.includes(entry) && !had(entry));
    if (added !== undefined) return certain(`a buildroot profile now adds ${packageOf(added)} to its buildroot`);
    const gone = before.find((entry) => !profile.includes(entry));
    return gone === undefined
      ? undefined
      : certain(`a buildroot profile no longer adds ${packageOf(gone)} to its buildroot`);
  }

  #isAskedFor({ nevra }: Installed, { needs }: Evidence): boolean {
    return needs.includes(nameInNevra(nevra));
  }

  /** An RPM from this module or a dependency was installed, and is not on offer as it was. */
  #lossOf({ nevra, stream }: Installed, saw: ReadonlySet<string>): Obstacle | undefined {
    const { decided, sees, earlierOwners, unlisted } = this.view;
    const name = nameInNevra(nevra);
    const [successor] = this.#byName.get(name) ?? [];
    const owner = earlierOwners.get(nevra);
    if (owner !== undefined) {
      const had = `its ${LINK}${name}, from ${owner}`;
      const component = decided.get(owner);
      if (!component) return certain(`${had}, which is no longer a component`);
      if (!sees.has(owner)) return certain(`${had}, which it no longer comes after`);
      if (component.action !== "reuse") return this.#weighed(owner, `${had}, ${causeOf(component)}`);
    }
    const had = `its ${LINK}${withoutEpoch(nevra)}`;
    if (successor) {
      const other = successor.origin === undefined ? `a new ${name}` : withoutEpoch(successor.nevra);
      return this.#weighed(successor.owner, `${had}, and would now have ${other}, from ${this.#described(successor)}`);
    }
    const holders = unlisted.filter((nsvc) => owner === undefined && isOfStream(nsvc, stream));
    if (holders.length === 0) return certain(`${had}, which ${stream || "its module"} no longer offers`);
    const moved = holders.find((nsvc) => !saw.has(nsvc));
    return moved === undefined ? undefined : certain(`${had}, and its module has the other build ${moved} now`);
  }

  /** An RPM that it could not see then may be installed in place of one that was. */
  #intruders({ installed, needs }: Evidence, saw: ReadonlySet<string>): Obstacle[] {
    const nevras = new Set(installed.map(({ nevra }) => nevra));
    const names = new Set([...nevras].map(nameInNevra));
    const needed = new Set([...names, ...needs.flatMap(namesInRequirement)]);
    const isNew = ({ nevra, origin = "", isRebuilt }: VisibleRpm): boolean =>
      isRebuilt || !(saw.has(origin) || nevras.has(nevra));
    // Of two RPMs that differ only in their architecture, a buildroot has one.
    const builds = new Set([...nevras].map(withoutArch));
    return this.view.rpms.filter(isNew).flatMap((rpm) => {
      if (!rpm.isRebuilt && builds.has(withoutArch(rpm.nevra))) return [];
      const name = nameInNevra(rpm.nevra);
      const because = (what: string): Obstacle =>
        this.#weighed(rpm.owner, `${what} ${name}, from ${this.#described(rpm)}`);
      if (names.has(name)) return because(`its ${LINK}another ${name}, and would now have`);
      const provided = [name, ...rpm.provides].find((one) => needed.has(one));
      if (provided !== undefined) return because(`its build needed ${provided}, which is now provided by`);
      const obsoleted = rpm.obsoletes.find((one) => needed.has(one));
      return obsoleted === undefined ? [] : because(`its build needed ${obsoleted}, which is now obsoleted by`);
    });
  }

  #described({ owner }: VisibleRpm): string {
    const component = this.view.decided.get(owner);
    return component && component.action !== "reuse" ? `${owner}, ${causeOf(component)}` : owner;
  }

  #weighed(owner: string, why: string): Obstacle {
    return this.view.decided.get(owner)?.action === "unknown" ? possible(why) : certain(why);
  }
}

function withoutArch(nevra: string): string {
  return nevra.slice(0, nevra.lastIndexOf("."));
}

function isOfStream(nsvc: string, stream: string | undefined): boolean {
  const dependency = splitNsvc(nsvc);
  return !stream || stream === `${dependency.name}:${dependency.stream}`;
}
