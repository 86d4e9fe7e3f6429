import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { Code, Fault, isStruct, notServed } from "./faults.js";
import { PYTHON_NAMES } from "./python-names.js";

let recorded;

const optional = (defaults) => Object.entries(defaults).map(([name, value]) => ({ name, default: value }));
const required = (...names) => names.map((name) => ({ name, required: true }));

// The hub's introspection leaves out multiCall, and shows the logins only as (*args, **opts).
const FROM_SOURCE = {
  multiCall: { params: required("calls") },
  login: { params: [...required("user", "password"), ...optional({ opts: null, renew: false, exclusive: false })] },
  sslLogin: { params: optional({ proxyuser: null, proxyauthtype: null, renew: false, exclusive: null }) },
};

export function signatureOf(method) {
  recorded ??= new Map(
    Object.entries({
      ...JSON.parse(readFileSync(new URL("recorded/signatures.json", import.meta.url), "utf8")).methods,
      ...FROM_SOURCE,
    }),
  );
  return recorded.get(method);
}

function listed(names) {
  const quoted = names.map((name) => `'${name}'`);
  return quoted.length < 3 ? quoted.join(" and ") : `${quoted.slice(0, -1).join(", ")}, and ${quoted.at(-1)}`;
}

function tooMany(params, given, self) {
  const most = params.length + self;
  const least = params.filter((param) => param.required).length + self;
  const takes = least === most ? most : `from ${least} to ${most}`;
  const were = given + self === 1 ? "was" : "were";
  return `takes ${takes} positional argument${takes === 1 ? "" : "s"} but ${given + self} ${were} given`;
}

/** The arguments by name, with defaults; `rest` and `keywords` hold Python's *args and **kwargs. */
export function bind(method, values) {
  const { params, varargs, varkw } = signatureOf(method);
  const refuse = (text) => {
    const message = `${PYTHON_NAMES[method] ?? `RootExports.${method}`}() ${text}`;
    if (method === "login" || method === "sslLogin") throw new Fault(`<class 'TypeError'>: ${message}`, Code.python);
    throw new Fault(message, Code.parameter);
  };
  const hasKeywords = isStruct(values.at(-1)) && values.at(-1).__starstar;
  const positional = hasKeywords ? values.slice(0, -1) : values;
  const given = new Map(params.slice(0, positional.length).map(({ name }, index) => [name, positional[index]]));
  const keywords = {};
  for (const [name, value] of Object.entries(hasKeywords ? values.at(-1) : {})) {
    if (name === "__starstar") continue;
    if (given.has(name)) refuse(`got multiple values for argument '${name}'`);
    if (params.some((param) => param.name === name)) given.set(name, value);
    else if (varkw) keywords[name] = value;
    else refuse(`got an unexpected keyword argument '${name}'`);
  }
  if (positional.length > params.length && !varargs) {
    refuse(tooMany(params, positional.length, method in PYTHON_NAMES ? 0 : 1));
  }
  const missing = params.filter((param) => param.required && !given.has(param.name)).map(({ name }) => name);
  if (missing.length > 0) {
    refuse(
      `missing ${missing.length} required positional argument${missing.length > 1 ? "s" : ""}: ${listed(missing)}`,
    );
  }
  const named = params.map((param) => [param.name, given.has(param.name) ? given.get(param.name) : param.default]);
  return { ...Object.fromEntries(named), rest: positional.slice(params.length), keywords };
}

/** Calls `handler` with the bound arguments, and refuses one that it never looked at rather than ignore it. */
export function callWithArguments(method, values, handler) {
  const args = bind(method, values);
  const read = new Set();
  const result = handler(new Proxy(args, { get: (_, name) => read.add(name) && args[name] }));
  const ignored = signatureOf(method).params.find(
    (param) => !param.required && !read.has(param.name) && !isDeepStrictEqual(args[param.name], param.default),
  );
  if (ignored) throw notServed(`the argument ${ignored.name} of ${method}`);
  return result ?? null;
}
