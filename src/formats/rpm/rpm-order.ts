import { byBigInt, byBytes } from "../../system/text/order.js";
import type { Nevra } from "./nevra.js";

const SEGMENT = /[~^]|\d+|[a-zA-Z]+/g;

/** A tilde sorts before the end of a version, a caret just after it, then letters, then numbers. */
function rank(segment: string | undefined): number {
  const mark = ["~", undefined, "^"].indexOf(segment);
  if (mark >= 0) return mark;
  return /\d/.test(segment ?? "") ? 4 : 3;
}

/** Compares two versions, or two releases, as rpm does. */
function byRpmVersion(a: string, b: string): number {
  const [left, right] = [a.match(SEGMENT) ?? [], b.match(SEGMENT) ?? []];
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [one = "", other = ""] = [left[i], right[i]];
    const order =
      rank(left[i]) - rank(right[i]) || (/\d/.test(one) ? byBigInt(BigInt(one), BigInt(other)) : byBytes(one, other));
    if (order !== 0) return order;
  }
  return 0;
}

/** Compares two NVRs of one package. */
export function byNvr(a: string, b: string): number {
  const [leftVersion = "", leftRelease = ""] = a.split("-").slice(-2);
  const [rightVersion = "", rightRelease = ""] = b.split("-").slice(-2);
  return byRpmVersion(leftVersion, rightVersion) || byRpmVersion(leftRelease, rightRelease);
}

export function byEvr(a: Nevra, b: Nevra): number {
  return (a.epoch ?? 0) - (b.epoch ?? 0) || byRpmVersion(a.version, b.version) || byRpmVersion(a.release, b.release);
}
