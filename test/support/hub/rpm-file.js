import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { dependenciesOf, flagsOf } from "./versions.js";

const Type = { int32: 4, string: 6, binary: 7, strings: 8, i18n: 9 };
const HEADER_MAGIC = 0x8eade801;
const LEAD_SIZE = 96;

export const digest = (type, content) => createHash(type).update(content).digest("hex");

function words(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value >>> 0, 4 * index);
  return bytes;
}

const padded = (bytes, size) => Buffer.concat([bytes], Math.ceil(bytes.length / size) * size);

function writeHeader(region, entries) {
  let data = Buffer.alloc(0);
  const index = [];
  const filled = entries.filter((entry) => entry[2] !== null && entry[2]?.length !== 0);
  for (const [tag, type, value] of filled.sort(([a], [b]) => a - b)) {
    if (value === undefined) continue;
    const values = type === Type.binary ? value : [value].flat();
    if (type === Type.int32) data = padded(data, 4);
    index.push(words(tag, type, data.length, values.length));
    const bytes =
      type === Type.binary ? value : type === Type.int32 ? words(...values) : Buffer.from(`${values.join("\0")}\0`);
    data = Buffer.concat([data, bytes]);
  }
  const count = index.length + 1;
  const opening = [words(HEADER_MAGIC, 0, count, data.length + 16), words(region, Type.binary, data.length, 16)];
  return Buffer.concat([...opening, ...index, data, words(region, Type.binary, -16 * count, 16)]);
}

const EMPTY_CPIO = `070701${"0".repeat(32)}00000001${"0".repeat(48)}0000000b00000000TRAILER!!!\0\0\0\0`;

const DEPENDENCY_TAGS = {
  provides: [1047, 1112, 1113],
  requires: [1049, 1048, 1050],
  conflicts: [1054, 1053, 1055],
  obsoletes: [1090, 1114, 1115],
};

const dependencyEntries = (rpm) =>
  Object.entries(DEPENDENCY_TAGS).flatMap(([kind, [names, flags, versions]]) => {
    const list = dependenciesOf(rpm, kind);
    return [
      [names, Type.strings, list.map(({ name }) => name)],
      [flags, Type.int32, list.map(flagsOf)],
      [versions, Type.strings, list.map(({ version }) => version)],
    ];
  });

/** A real RPM without files. The same header always gives the same bytes. */
export function writeRpm(rpm) {
  const payload = gzipSync(EMPTY_CPIO);
  const isSource = rpm.arch === "src";
  const header = writeHeader(63, [
    [100, Type.strings, "C"],
    [1000, Type.string, rpm.name],
    [1001, Type.string, rpm.version],
    [1002, Type.string, rpm.release],
    [1003, Type.int32, rpm.epoch],
    [1004, Type.i18n, "An empty package from the stand-in hub"],
    [1005, Type.i18n, "Nothing was compiled."],
    [1009, Type.int32, 0],
    [1014, Type.string, rpm.license],
    [1021, Type.string, "linux"],
    [1022, Type.string, isSource ? "noarch" : rpm.arch],
    [1044, Type.string, rpm.sourcerpm],
    [1059, Type.strings, rpm.excludearch],
    [1061, Type.strings, rpm.exclusivearch],
    [1106, Type.int32, isSource ? 1 : null],
    [1089, Type.strings, rpm.buildarchs],
    ...dependencyEntries(rpm),
    [1124, Type.string, "cpio"],
    [1125, Type.string, "gzip"],
    [5092, Type.strings, digest("sha256", payload)],
    [5093, Type.int32, 8],
    [5096, Type.string, rpm.modularitylabel],
  ]);
  const content = Buffer.concat([header, payload]);
  const payloadhash = digest("md5", content);
  const signature = writeHeader(62, [
    [273, Type.string, digest("sha256", header)],
    [1000, Type.int32, content.length],
    [1004, Type.binary, Buffer.from(payloadhash, "hex")],
  ]);
  const lead = Buffer.concat([words(0xedabeedb, 0x03000000 + Number(isSource))], LEAD_SIZE);
  lead.writeUInt32BE(0x00010005, 76);
  return { file: Buffer.concat([lead, padded(signature, 8), content]), payloadhash };
}

function readHeader(file, start) {
  if (file.readUInt32BE(start) !== HEADER_MAGIC) throw new Error("not an RPM header");
  const data = start + 16 + 16 * file.readUInt32BE(start + 8);
  const end = data + file.readUInt32BE(start + 12);
  const values = new Map();
  for (let entry = start + 16; entry < data; entry += 16) {
    const [tag, type, offset, count] = [0, 4, 8, 12].map((at) => file.readUInt32BE(entry + at));
    if (type === Type.int32 && count > 0) values.set(tag, [file.readUInt32BE(data + offset)]);
    if (type === Type.binary) values.set(tag, [file.toString("hex", data + offset, data + offset + count)]);
    if (type === Type.string || type === Type.strings)
      values.set(tag, file.toString("utf8", data + offset, end).split("\0", count));
  }
  return { values, end };
}

export function hasReadableHeader(file) {
  try {
    return readHeader(file, Math.ceil(readHeader(file, LEAD_SIZE).end / 8) * 8).end <= file.length;
  } catch {
    return false;
  }
}

/** The files of a cpio archive as text, by name. */
function filesIn(archive) {
  const files = new Map();
  const aligned = (offset) => Math.ceil(offset / 4) * 4;
  for (let at = 0; archive.toString("latin1", at, at + 6) === "070701"; ) {
    const [size, nameSize] = [54, 94].map((field) => Number(`0x${archive.subarray(at + field, at + field + 8)}`));
    const start = aligned(at + 110 + nameSize);
    files.set(archive.toString("utf8", at + 110, at + 109 + nameSize), archive.toString("utf8", start, start + size));
    at = aligned(start + size);
  }
  return files;
}

/** What a source RPM's header says, and its files if its payload is gzip. Throws for any other file. */
export function readSourceRpm(file) {
  const signature = readHeader(file, LEAD_SIZE);
  const start = Math.ceil(signature.end / 8) * 8;
  const { values, end } = readHeader(file, start);
  const [md5] = signature.values.get(1004) ?? [];
  if (values.has(1044) || (md5 && md5 !== digest("md5", file.subarray(start))))
    throw new Error("not a sound source RPM");
  const [name, version, release] = [1000, 1001, 1002].map((tag) => values.get(tag)[0]);
  return {
    ...{ name, version, release, epoch: values.get(1003)?.[0] ?? null, license: values.get(1014)?.[0] ?? "MIT" },
    ...{
      excludearch: values.get(1059) ?? [],
      exclusivearch: values.get(1061) ?? [],
      subpackages: [],
      buildRequires: [],
    },
    noarch: values.get(1089)?.includes("noarch") ?? false,
    files: filesIn(file[end] === 0x1f ? gunzipSync(file.subarray(end)) : Buffer.alloc(0)),
  };
}
