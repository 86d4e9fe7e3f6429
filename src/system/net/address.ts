import { InputError } from "../problems/failure.js";

/** An address for a message: without its login, and without its query, which may hold a signature. */
export function shownUrl(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}`;
}

/** Reads an address that a user gave. */
export function parseUrl(text: string): URL {
  if (URL.canParse(text)) return new URL(text);
  const shown = text.replace(/\/\/.*@/s, "//").replace(/\?.*/s, "");
  throw new InputError(`${shown} is not a valid URL. In a login, write characters such as / and # as %2F and %23.`);
}

/** The address of `path`, a plain relative file name, in the directory `base`. The login and the query carry over. */
export function urlBelow(base: URL, path: string): URL {
  const url = new URL(base);
  url.pathname = `${base.pathname.replace(/\/$/, "")}/${path.replaceAll("%", "%25").replaceAll("\\", "%5C")}`;
  return url;
}

export function isUrl(source: string): boolean {
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(source);
}

/** A path or an address that a user gave, for a message. */
export function shownSource(source: string): string {
  return isUrl(source) ? shownUrl(parseUrl(source)) : source;
}
