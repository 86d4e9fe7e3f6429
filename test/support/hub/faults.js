export const Code = {
  python: 1,
  generic: 1000,
  auth: 1002,
  tag: 1003,
  notAllowed: 1004,
  build: 1005,
  locked: 1006,
  expired: 1007,
  sequence: 1008,
  retry: 1009,
  buildroot: 1012,
  offline: 1014,
  parameter: 1019,
};

export class Fault extends Error {
  constructor(faultString, faultCode = Code.generic) {
    super(faultString);
    this.faultCode = faultCode;
    this.faultString = faultString;
  }
}

/** An exception that the hub does not catch. Inside a multiCall its text lacks the class. */
export function pythonError(kind, text) {
  return Object.assign(new Fault(`<class '${kind}'>: ${text}`, Code.python), { bare: text });
}

/** PostgreSQL's complaint where a call wants an id and was given a name. */
export function requireId(value) {
  if (value === null || /^-?\d+$/.test(value)) return value === null ? null : Number(value);
  throw pythonError("psycopg2.errors.InvalidTextRepresentation", `invalid input syntax for type integer: "${value}"`);
}

export function wrongType(value, expected) {
  const actual =
    value === null ? "NoneType" : ({ string: "str", number: "int", boolean: "bool" }[typeof value] ?? "dict");
  return new Fault(
    `Invalid type for value '${value}': <class '${actual}'>, expected type <class '${expected}'>`,
    Code.parameter,
  );
}

/** For what a real hub does and this one does not, so that no test passes by accident. */
export const notServed = (what) => pythonError("NotImplementedError", `the stand-in hub does not serve ${what}`);

/** Any other error is a value of the wrong type, on which Python would trip as well. */
export const asFault = (error) => (error instanceof Fault ? error : pythonError("TypeError", error.stack));

export const isStruct = (value) => value?.constructor === Object;

/** A value as Python prints it. */
export function repr(value) {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string") return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(repr).join(", ")}]`;
  if (!isStruct(value)) return String(value);
  const entries = Object.entries(value).map(([key, each]) => `'${key}': ${repr(each)}`);
  return `{${entries.join(", ")}}`;
}

/** Python's `struct[key]`, for each key. */
export function requireKeys(struct, ...keys) {
  const missing = keys.find((key) => !Object.hasOwn(struct, key));
  if (missing) throw pythonError("KeyError", repr(missing));
  return struct;
}
