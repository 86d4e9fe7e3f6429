const SEGMENT = /[~^]|\d+|[a-zA-Z]+/g;

/** Where a segment stands among the kinds: a tilde sorts before the end of the text, and a caret just after it. */
const rank = (segment) =>
  segment === "~" ? 0 : segment === undefined ? 1 : segment === "^" ? 2 : /\d/.test(segment) ? 4 : 3;

/** rpm's order of two versions, or of two releases. */
export function compareVersions(a, b) {
  const [left, right] = [a, b].map((text) => text.match(SEGMENT) ?? []);
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const kinds = rank(left[i]) - rank(right[i]);
    if (kinds !== 0) return kinds;
    const [x, y] = [left[i], right[i]].map((segment) => (/\d/.test(segment) ? BigInt(segment) : segment));
    if (x !== y) return x < y ? -1 : 1;
  }
  return 0;
}

export const evrOf = ({ epoch, version, release }) => `${epoch === null ? "" : `${epoch}:`}${version}-${release}`;

/** A release counts only if both sides have one. */
export function compareEvrs(a, b) {
  const [left, right] = [a, b].map((text) => /^(?:(\d+):)?([^-]*)(?:-(.*))?$/.exec(text));
  const releases = left[3] && right[3] ? compareVersions(left[3], right[3]) : 0;
  return (left[1] ?? 0) - (right[1] ?? 0) || compareVersions(left[2], right[2]) || releases;
}

export const newestFirst = (a, b) => compareEvrs(evrOf(b), evrOf(a));

/** `a >= 1, b c` as `[{ name, operator, version }]`. */
export const readDependencies = (text) =>
  [...text.matchAll(/([^\s,<=>]+)(?:\s*([<>]=?|=)\s*([^\s,]+))?/g)].map(([, name, operator = "", version = ""]) => ({
    name,
    operator,
    version,
  }));

export const dependencyText = ({ name, operator, version }) => `${name} ${operator} ${version}`.trim();

const SENSES = { "<": 2, ">": 4, "=": 8 };
export const flagsOf = ({ operator }) => [...operator].reduce((sum, sign) => sum + SENSES[sign], 0);

/** Whether some version satisfies both dependencies. */
export function overlaps(a, b) {
  if (a.name !== b.name) return false;
  if (!a.operator || !b.operator) return true;
  const order = compareEvrs(a.version, b.version);
  if (order === 0) return (flagsOf(a) & flagsOf(b)) !== 0;
  const [lower, higher] = order < 0 ? [a, b] : [b, a];
  return lower.operator.includes(">") || higher.operator.includes("<");
}

export const ownProvide = (rpm) => ({ name: rpm.name, operator: "=", version: evrOf(rpm) });

/** An RPM's dependencies of one kind: "requires", "provides", "conflicts" or "obsoletes". */
export const dependenciesOf = (rpm, kind) => [...(kind === "provides" ? [ownProvide(rpm)] : []), ...(rpm[kind] ?? [])];
