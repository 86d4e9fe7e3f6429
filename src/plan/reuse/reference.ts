import type { BuildRecord, ComponentRecord } from "../../formats/record/record.js";
import { groupBy } from "../../system/text/order.js";
import { counted, listed } from "../../system/text/prose.js";
import { savedBy } from "./decide.js";
import { incompatibility, type Wanted } from "./earlier-build.js";

const REASONS_SHOWN = 6;

export interface ReferenceSearch {
  readonly wanted: Wanted;
  /** The stream's references, newest first. */
  candidates(): AsyncIterable<BuildRecord>;
  /** Why a record's commits are not all in the history being built, if they are not. */
  objectionTo(record: BuildRecord): Promise<string | undefined>;
}

export interface FoundReference {
  readonly record: BuildRecord | undefined;
  /** Sentences on those that were looked at before it. */
  readonly passedOver: readonly string[];
}

/** The newest compatible reference that the history being built contains. It reads no further than that. */
export async function findReference({ wanted, candidates, objectionTo }: ReferenceSearch): Promise<FoundReference> {
  const reasons = new Map<BuildRecord, string>();
  for (const context of wanted.contexts) {
    for await (const record of candidates()) {
      const why = incompatibility(record, wanted, context) ?? (await objectionTo(record));
      if (why === undefined) {
        reasons.delete(record);
        return { record, passedOver: sentences(reasons) };
      }
      // On the walk for a lower platform, a record of another keeps the reason that it was first given.
      if (!reasons.has(record) || record.buildContext === context.buildContext) reasons.set(record, why);
    }
  }
  return { record: undefined, passedOver: sentences(reasons) };
}

function sentences(reasons: ReadonlyMap<BuildRecord, string>): string[] {
  const groups = [...groupBy(reasons, ([, why]) => why)];
  const shown = groups.slice(0, REASONS_SHOWN).map(([why, group]) => {
    const names = listed(
      group.map(([{ nsvc }]) => nsvc),
      "and",
      3,
    );
    return group.length === 1
      ? `Passed over the reference ${names}: ${why}.`
      : `Passed over the references ${names}; for each, ${why}.`;
  });
  const more = groups.slice(REASONS_SHOWN).flatMap(([, group]) => group).length;
  return more === 0 ? shown : [...shown, `Passed over ${counted(more, "older reference")} as well.`];
}

type Choice = Pick<BuildRecord, "reusedFrom" | "reuseNotes" | "components">;

/** Of the choice from the history and that of a reference, the one that reuses more; the former on a tie. */
export function weighReference(ordinary: Choice, reference: string, components: readonly ComponentRecord[]): Choice {
  const [saved, savedAnyway] = [savedBy(components), savedBy(ordinary.components)];
  const saving = counted(saved, "component");
  if (saved > savedAnyway) {
    const rival =
      ordinary.reusedFrom === null
        ? "the history has no build to compare with"
        : `${ordinary.reusedFrom} from the history saves ${savedAnyway}`;
    const note = `Compared with the reference ${reference}: it is the newest whose commits are all in this build's past. It saves ${saving}, and ${rival}.`;
    return { reusedFrom: reference, reuseNotes: [note], components };
  }
  if (reference === ordinary.reusedFrom) {
    return { ...ordinary, reuseNotes: [...ordinary.reuseNotes, "It is also the newest reference that fits."] };
  }
  const blocker = saved === 0 && components[0] ? ` (${components[0].name} would be ${components[0].reason})` : "";
  const note = `The reference ${reference} is not used: it saves ${saving}${blocker}, and the history ${savedAnyway}.`;
  return { ...ordinary, reuseNotes: [...ordinary.reuseNotes, note] };
}
