import { Fault, pythonError } from "./faults.js";

/** Koji's `queryOpts`: order, offset, limit and countOnly. */
export function applyQueryOptions(rows, options) {
  const { order, offset, limit, countOnly } = options ?? {};
  const sorted = [...rows];
  for (const term of order ? order.split(",").reverse() : []) {
    const field = term.replace(/^-/, "");
    const sign = term === field ? 1 : -1;
    if (rows.length > 0 && !(field in rows[0])) throw pythonError("Exception", `Invalid order: ${field}`);
    sorted.sort((a, b) => sign * (Number(a[field] > b[field]) - Number(a[field] < b[field])));
  }
  const page = sorted.slice(offset ?? 0, limit ? (offset ?? 0) + limit : undefined);
  return countOnly ? page.length : page;
}

/** Koji turns a glob into SQL's ILIKE. */
export function matchesGlob(pattern, text) {
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/[*%]/g, ".*")
    .replaceAll("?", ".");
  return new RegExp(`^${source}$`, "i").test(text);
}

export const hasPrefix = (prefix, text) => !prefix || text.toLowerCase().startsWith(prefix.toLowerCase());

function seconds(limit) {
  if (limit instanceof Date) throw pythonError("TypeError", "'DateTime' object cannot be interpreted as an integer");
  return typeof limit === "string" ? Date.parse(limit) / 1000 : limit;
}

/** A test of a time against limits that may be absent. */
export function between(after = null, before = null) {
  const [least, most] = [seconds(after), seconds(before)];
  return (time) =>
    (least === null || (time !== null && time > least)) && (most === null || (time !== null && time < most));
}

/** What a lookup gives for nothing: null, or a fault if the caller asked for `strict`. */
export function absent(strict, text) {
  if (strict) throw new Fault(text);
  return null;
}
