import { distance } from "fastest-levenshtein";
import { sorted } from "./order.js";

/** The known word that `word` is most likely a typo for, if any is close. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const loose = (text: string): string => text.toLowerCase().replaceAll("_", "-");
  let best: string | undefined;
  // Swapping two letters costs two edits, which a word of four letters can bear.
  let bestDistance = Math.min(word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 4)), word.length - 1) + 1;
  for (const candidate of sorted(known)) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const edits = distance(loose(word), loose(candidate));
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const suggestion = nearest(word, known);
  return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
}

/** The same for streams, where other digits make another release and not a typo. Only a lost last zero is one. */
export function nearestStream(stream: string, known: readonly string[]): string | undefined {
  const digitsOf = (text: string): string => text.replace(/\D/g, "").replace(/0+$/, "");
  return nearest(
    stream,
    known.filter((other) => digitsOf(other) === digitsOf(stream)),
  );
}
