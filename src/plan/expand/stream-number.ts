import { memoize } from "../../system/text/memoize.js";

/** What MBS reads out of the digits in a platform's stream. */
export interface StreamNumber {
  /** The prefix of a module's version: 29 for `f29`, 80100 for `el8.1.0`, 0 for `rawhide`. */
  readonly number: bigint;
  /** The number filled to six digits, by which platforms are ordered: `el8` stands level with `el8.0.0`. */
  readonly level: bigint;
  readonly major: bigint;
  /** Whether the stream names a minor release. */
  readonly dotted: boolean;
}

/** The solver asks for the same few streams for every build that it tries. */
export const streamNumber: (stream: string) => StreamNumber = memoize(readNumber);

function readNumber(stream: string): StreamNumber {
  const digits = (/\d[\d.]*/.exec(stream)?.[0] ?? "")
    .replace(/\.+$/, "")
    .split(".")
    .map((part) => part.padStart(2, "0"))
    .join("");
  const number = BigInt(digits);
  const level = BigInt(digits.padEnd(6, "0"));
  return { number, level, major: level / 10_000n, dotted: number >= 100n };
}
