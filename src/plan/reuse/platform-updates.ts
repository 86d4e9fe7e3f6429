// The setting `rebuild-for-platform`: which builds had a platform package that has since changed.
import type { Evidence } from "../../formats/record/evidence.js";
import { type Nevra, nevrOf, nvraOf, parseNevra } from "../../formats/rpm/nevra.js";

/** The platform's RPMs in a build's buildroots whose names match. */
export function watchedIn({ installed }: Evidence, isWatched: (name: string) => boolean): Nevra[] {
  return installed
    .flatMap(({ nevra, stream }) => (stream === undefined && parseNevra(nevra)) || [])
    .filter(({ name }) => isWatched(name));
}

/** `*` stands for any text, `?` for one character, and `[…]` for one of several. */
export function matcherOf(globs: readonly string[]): (name: string) => boolean {
  const translated = (part: string): string =>
    ({ "*": ".*", "?": "." })[part] ?? (part.length > 1 ? part.replace("[!", "[^") : `\\${part}`);
  const patterns = globs.map((glob) => new RegExp(`^${glob.replace(/\[!?(?:\d-\d|a-z|A-Z|\w)+\]|\W/g, translated)}$`));
  return (name) => patterns.some((pattern) => pattern.test(name));
}

/** The second half of a sentence, if the platform's newest RPMs are others than those that were installed. */
export function platformUpdate(installed: readonly Nevra[], newest: readonly Nevra[]): string | undefined {
  for (const rpm of installed) {
    const named = newest.filter(({ name }) => name === rpm.name);
    const now = named.find(({ arch }) => arch === rpm.arch) ?? named[0];
    if (now && nevrOf(now) === nevrOf(rpm)) continue;
    const change = now ? `now has ${nvraOf(now)}` : "no longer has it";
    return `its buildroot had ${nvraOf(rpm)}, which rebuild-for-platform names, and the platform ${change}`;
  }
  return undefined;
}
