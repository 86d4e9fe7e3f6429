import { isUtf8 } from "node:buffer";
import { InputError } from "../../system/problems/failure.js";
import type { Location } from "../../system/problems/problem.js";

/** A file's text with `\n` line ends and no byte order mark, from UTF-8 or UTF-16. */
export function decodeText(bytes: Buffer, file: string): string {
  const order = utf16Order(bytes);
  const decoded = order ? decodeUtf16(bytes, order) : bytes.toString("utf8");
  const text = decoded.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    const message = "The file holds binary data (a NUL byte), not text. Give a YAML file, saved as UTF-8.";
    throw new InputError(message, placeAt(text, nul, file));
  }
  if (order && (bytes.length % 2 === 1 || /\p{Surrogate}/u.test(text))) {
    const message = "The file looks like UTF-16, but it is damaged or cut off. Save it again as UTF-8.";
    throw new InputError(message, placeAt(text, text.search(/\p{Surrogate}|$/u), file));
  }
  if (!order && !isUtf8(bytes)) {
    const message = "This line is not UTF-8; the file may be Latin-1 or Windows-1252. Save it as UTF-8.";
    throw new InputError(message, placeAt(text, text.indexOf("\uFFFD"), file));
  }
  return text;
}

/** Without a byte order mark, YAML tells the order by the zero byte of the first character, which is ASCII. */
function utf16Order([first, second]: Buffer): "little" | "big" | undefined {
  if (first === undefined || second === undefined) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "little";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "big";
  return undefined;
}

function decodeUtf16(bytes: Buffer, order: "little" | "big"): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return (order === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
}

function placeAt(text: string, offset: number, file: string): Location {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  return { file, line, column: offset - start + 1 };
}
