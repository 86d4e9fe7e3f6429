import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../../../src/formats/yaml/decode.js";
import { InputError } from "../../../src/system/problems/failure.js";
import { fuzzing } from "../../support/mutations.js";

const TEXT = "a: 1\nb: café 😀\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

function outcome(bytes) {
  try {
    return decodeText(bytes, "a.yaml");
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.problem;
  }
}

test.each([
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a BOM", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a BOM", utf16(`\ufeff${TEXT}`).swap16()],
])("reads %s", (_name, bytes) => {
  expect(outcome(bytes)).toBe(TEXT);
});

test.each([
  ["Latin-1", Buffer.from("a: 1\nb: café\n", "latin1"), 7],
  ["binary data", Buffer.from("a: 1\nb\0"), 2],
  ["cut off", utf16("a: 1\nb: 2").subarray(0, -1), 4],
])("refuses a file and says where: %s", (cause, bytes, column) => {
  expect(outcome(bytes)).toMatchObject({ message: expect.stringContaining(cause), file: "a.yaml", line: 2, column });
});

test("any bytes give clean text, or an error with a line", () => {
  const check = (bytes) => {
    const result = outcome(Buffer.from(bytes));
    return typeof result === "string" ? result.isWellFormed() && !/[\0\r]/.test(result) : result.line >= 1;
  };
  fc.assert(fc.property(fc.uint8Array(), check), fuzzing(1000));
});
