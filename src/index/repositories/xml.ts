import sax from "sax";
import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
}

/** The tree of a small XML file whose root must be `root`. `title` is what to call such a file. */
export function parseXml({ name: file, bytes }: NamedBytes, root: string, title: string): XmlElement {
  const refuse = (cause: string): InputError => new InputError(`${cause} Check the repository.`, { file });
  const parser = sax.parser(true);
  const open: XmlElement[] = [];
  let whole: XmlElement | undefined;
  parser.onerror = (): never => {
    throw refuse(`${title} is damaged or cut off on line ${parser.line + 1}, or a web page stands in its place.`);
  };
  parser.onopentag = (tag): void => {
    const name = tag.name.replace(/^.*:/, "");
    if (open.length === 0 && name !== root) throw refuse(`This is a web page or other XML, not a ${title}.`);
    const attributes = Object.fromEntries(Object.entries(tag.attributes).map(([key, value]) => [key, String(value)]));
    const element = { name, attributes, children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  };
  parser.ontext = (text): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.oncdata = parser.ontext;
  parser.onclosetag = (): void => {
    const element = open.pop();
    if (open.length === 0) whole = element;
  };
  parser.write(bytes.toString("utf8")).close();
  if (!whole) throw refuse(`${title} is empty or cut off.`);
  return whole;
}

/** All the elements at a path of names below `element`. */
export function elementsAt(element: XmlElement, ...path: readonly string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  );
}
