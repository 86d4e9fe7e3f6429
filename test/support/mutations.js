import fc from "fast-check";

/** FUZZ_RUNS and FUZZ_SEED make a long run of the same tests. */
export function fuzzing(runs) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? runs) };
}

const YAML_PIECES = [
  ...["\n", " ", "  ", "\t", ":", ": ", "- ", "-", "[", "]", "{", "}", "[]", "{}", ",", "'", '"', "\\", "#", "|", ">-"],
  ...["&a ", "*a", "<<: ", "? ", "!!int ", "!", "%", "~", "\n---\n", "\n...\n", "\r", "\0", "\x02", "\x1f", "\ufeff"],
  ...["\u0085", "é", "😀", "true", "TRUE", "0", "1e3", "__proto__", "constructor", "99999999999999999999"],
];

/** The bytes of one of these YAML samples after a few slips: pieces added, text cut, lines dropped or values moved. */
export function damagedYaml(samples) {
  const edit = fc.tuple(fc.nat(5), fc.noBias(fc.nat(9999)), fc.noBias(fc.nat(9999)), fc.constantFrom(...YAML_PIECES));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([sample, edits]) => Buffer.from(edits.reduce(applyEdit, sample)));
}

function applyEdit(text, [kind, here, there, piece]) {
  const at = here % (text.length + 1);
  const lines = text.split("\n");
  const [line, other] = [here % lines.length, lines[there % lines.length]];
  const withValue = (value) =>
    lines
      .with(
        line,
        lines[line].replace(/:.*/, () => `: ${value}`),
      )
      .join("\n");
  return [
    () => text.slice(0, at) + piece + text.slice(at),
    () => text.slice(0, at) + text.slice(at + (there % 30)),
    () => lines.toSpliced(line, 1).join("\n"),
    () => lines.toSpliced(line, 0, other).join("\n"),
    () => withValue(piece),
    () => withValue(other.replace(/^.*?: /, "")),
  ][kind]();
}
