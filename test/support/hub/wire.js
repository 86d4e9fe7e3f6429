import sax from "sax";

// What XML 1.0 forbids in a document, and the hub's parser therefore refuses.
const isForbidden = (text) => /[^\t\n\r\x20-\ufffd]/.test(text);

function parseXml(text) {
  if (isForbidden(text) || text.replace(/<!\[CDATA\[.*?\]\]>/gs, "").includes("]]>"))
    throw new Error("not well-formed");
  const path = [{ children: [], text: "" }];
  const parser = sax.parser(true, { strictEntities: true });
  parser.onerror = (error) => {
    throw error;
  };
  parser.onopentag = ({ name }) => {
    const element = { name, children: [], text: "" };
    path.at(-1).children.push(element);
    path.push(element);
  };
  parser.onclosetag = () => path.pop();
  parser.ontext = parser.oncdata = (part) => {
    if (isForbidden(part)) throw new Error("reference to an invalid character");
    path.at(-1).text += part;
  };
  parser.write(text.replace(/\r\n?/g, "\n")).close();
  return path[0].children[0];
}

const child = (element, name) => element.children.find((each) => each.name === name);

function integer({ text }) {
  if (!/^\s*[-+]?\d+\s*$/.test(text)) throw new Error(`invalid integer ${text}`);
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

const DECODERS = {
  string: ({ text }) => text,
  int: integer,
  i4: integer,
  i8: integer,
  double: ({ text }) => Number(text),
  boolean({ text }) {
    if (text !== "0" && text !== "1") throw new Error("bad boolean value");
    return text === "1";
  },
  nil: () => null,
  base64: ({ text }) => Buffer.from(text, "base64"),
  "dateTime.iso8601": ({ text }) => new Date(text.replace(/^(\d{4})(\d\d)(\d\d)/, "$1-$2-$3")),
  array: (element) => child(element, "data").children.map(decode),
  struct: ({ children }) =>
    Object.fromEntries(children.map((member) => [child(member, "name").text, decode(child(member, "value"))])),
};

function decode({ children: [typed], text }) {
  return typed ? DECODERS[typed.name](typed) : text;
}

const paramsOf = (root) => child(root, "params")?.children.map((param) => decode(child(param, "value"))) ?? [];

/** Throws if the body is not a well-formed XML-RPC call. */
export function decodeCall(body) {
  const root = parseXml(new TextDecoder("utf-8", { fatal: true }).decode(body));
  return { method: child(root, "methodName").text, params: paramsOf(root) };
}

/** `{ result }` or `{ fault }`. */
export function decodeReply(text) {
  const root = parseXml(text);
  const fault = child(root, "fault");
  return fault ? { fault: decode(child(fault, "value")) } : { result: paramsOf(root)[0] };
}

const escapeText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function typed(value) {
  if (value === null) return "<nil/>";
  if (value === undefined) throw new TypeError("XML-RPC has no undefined");
  if (typeof value === "string") return `<string>${escapeText(value)}</string>`;
  if (typeof value === "boolean") return `<boolean>${Number(value)}</boolean>`;
  if (typeof value === "bigint" || Number.isInteger(value)) {
    return value >= 2 ** 31 || value < -(2 ** 31) ? `<i8>${value}</i8>` : `<int>${value}</int>`;
  }
  if (typeof value === "number") return `<double>${value}</double>`;
  if (Buffer.isBuffer(value)) return `<base64>${value.toString("base64")}</base64>`;
  if (value instanceof Date) {
    return `<dateTime.iso8601>${value.toISOString().slice(0, 19).replaceAll("-", "")}</dateTime.iso8601>`;
  }
  if (Array.isArray(value)) return `<array><data>\n${value.map(encode).join("")}</data></array>`;
  const member = ([name, each]) => `<member>\n<name>${escapeText(name)}</name>\n${encode(each)}</member>\n`;
  return `<struct>\n${Object.entries(value).map(member).join("")}</struct>`;
}

const encode = (value) => `<value>${typed(value)}</value>\n`;
const encodeParams = (values) =>
  `<params>\n${values.map((v) => `<param>\n${encode(v)}</param>\n`).join("")}</params>\n`;
const document = (root, content) => `<?xml version='1.0'?>\n<${root}>\n${content}</${root}>\n`;

export const encodeCall = (method, params) =>
  document("methodCall", `<methodName>${method}</methodName>\n${encodeParams(params)}`);
export const encodeResult = (value) => document("methodResponse", encodeParams([value]));
export const encodeFault = ({ faultCode, faultString }) =>
  document("methodResponse", `<fault>\n${encode({ faultCode, faultString })}</fault>\n`);
