import CustomType from "xmlrpc/lib/customtype.js";
import Deserializer from "xmlrpc/lib/deserializer.js";
import { serializeMethodCall } from "xmlrpc/lib/serializer.js";
import { InputError } from "../../../../system/problems/failure.js";
import { KojiFault } from "../faults.js";
import type { Call } from "../hub.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones that XML cannot hold
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;

function tagged(tagName: string, text: string): CustomType {
  return Object.assign(new CustomType(text), { tagName });
}

function checkedText(text: string, method: string): string {
  if (!NOT_IN_XML.test(text)) return text;
  // The text may be a password, so it is not quoted.
  throw new InputError(`A text for Koji's ${method} holds a control character, which XML-RPC cannot carry. Remove it.`);
}

function wireNumber(number: number): unknown {
  if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER)) throw new RangeError(`${number} cannot be sent exactly`);
  return Number.isInteger(number) && Math.abs(number) >= 2 ** 31 ? tagged("i8", String(number)) : number;
}

/** Puts a value in the form that the package sends unharmed and that Koji expects. */
function wireValue(value: unknown, method: string): unknown {
  if (value === undefined || value === null) return null;
  // Left to itself the package uses CDATA, which loses carriage returns and breaks on a second "]]>".
  if (typeof value === "string") return tagged("string", checkedText(value, method));
  if (typeof value === "number") return wireNumber(value);
  if (typeof value === "bigint") return tagged("i8", String(value));
  if (typeof value !== "object") return value;
  if (value instanceof Date) return wireNumber(value.getTime() / 1000);
  if (Buffer.isBuffer(value)) return value.toString("base64");
  if (Array.isArray(value)) return value.map((item) => wireValue(item, method));
  const members = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(
    members
      .filter(([, member]) => member !== undefined)
      .map(([key, member]) => [checkedText(key, method), wireValue(member, method)]),
  );
}

/** A call's parameters, with its keywords in the struct that Koji takes them from. */
export function paramsOf({ args, keywords = {} }: Call<unknown>): readonly unknown[] {
  const hasKeywords = Object.values(keywords).some((value) => value !== undefined);
  return hasKeywords ? [...args, { ...keywords, __starstar: true }] : args;
}

export function encodeCall(call: Call<unknown>): Buffer {
  const params = paramsOf(call).map((param) => wireValue(param, call.method));
  return Buffer.from(serializeMethodCall(call.method, params));
}

/** The fault that `value` is, if it is one. */
export function faultIn(value: unknown, method: string): KojiFault | undefined {
  if (typeof value !== "object" || value === null || !("faultCode" in value && "faultString" in value)) return;
  // A hub that is set to debug appends its variables, among which are passwords and session keys.
  const text = String(value.faultString).replace(/\s*Locals by frame.*/s, "");
  return new KojiFault(method, Number(value.faultCode), text);
}

/** Rejects with a KojiFault, or with another error if `body` is no XML-RPC reply. An `i8` stays a string. */
export function decodeReply(body: string, method: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // From a real stream, what the parser throws on an odd reply would be beyond any catch.
    new Deserializer().deserializeMethodResponse(
      { setEncoding: () => {}, on: () => {}, pipe: (parser) => parser.end(body) },
      (error, value) => (error ? reject(faultIn(error, method) ?? error) : resolve(value)),
    );
  });
}
