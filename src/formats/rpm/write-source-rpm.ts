import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { sortedEntries } from "../../system/text/order.js";
import { type ArchivedFile, writeCpio } from "./cpio.js";
import { HEADER_ALIGNMENT, LEAD_MAGIC, LEAD_SIZE, padded, SignatureTag, Tag } from "./header-format.js";
import { binary, int16s, int32s, string, strings, translated, writeHeader } from "./write-header.js";

/** A package that builds for `noarch`. The fields must say what the spec says: Koji reads them, rpmbuild the spec. */
export interface SourcePackage {
  readonly name: string;
  readonly version: string;
  readonly release: string;
  readonly summary: string;
  readonly description: string;
  readonly license: string;
  readonly spec: string;
  /** By file name. */
  readonly sources: ReadonlyMap<string, string>;
}

/** 2000-01-01. No clock has a say, so that the same package is always the same bytes. */
const FIXED_TIME = 946_684_800;
const REGULAR_FILE_MODE = 0o100644;
const SPEC_FILE_FLAG = 32;
const SHA256_ALGORITHM = 8;
const LEAD_NAME_SIZE = 66;
const GZIP_SYSTEM_OFFSET = 9;
const GZIP_UNIX = 3;

function sha256(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

function leadOf({ name, version, release }: SourcePackage): Buffer {
  const lead = Buffer.alloc(LEAD_SIZE);
  lead.writeUInt32BE(LEAD_MAGIC, 0);
  lead.writeUInt8(3, 4); // The lead's version.
  lead.writeUInt16BE(1, 6); // A source package.
  lead.write(`${name}-${version}-${release}`, 10, LEAD_NAME_SIZE - 1);
  lead.writeUInt16BE(1, 76); // Linux.
  lead.writeUInt16BE(5, 78); // The signature is a header.
  return lead;
}

/** Stored, not deflated: what zlib makes of the same input differs between its versions and between processors. */
function payloadOf(files: readonly ArchivedFile[]): Buffer {
  const payload = gzipSync(writeCpio(files), { level: 0 });
  payload[GZIP_SYSTEM_OFFSET] = GZIP_UNIX;
  return payload;
}

function headerOf(source: SourcePackage, files: readonly ArchivedFile[], specName: string, payload: Buffer): Buffer {
  return writeHeader(Tag.region, [
    [Tag.locales, strings(["C"])],
    [Tag.name, string(source.name)],
    [Tag.version, string(source.version)],
    [Tag.release, string(source.release)],
    [Tag.summary, translated(source.summary)],
    [Tag.description, translated(source.description)],
    [Tag.buildTime, int32s([FIXED_TIME])],
    [Tag.size, int32s([files.reduce((sum, { content }) => sum + content.length, 0)])],
    [Tag.license, string(source.license)],
    [Tag.os, string("linux")],
    [Tag.arch, string("noarch")],
    // Without this, a Koji that does not rebuild source RPMs builds once for each architecture.
    [Tag.buildArches, strings(["noarch"])],
    [Tag.sourcePackage, int32s([1])],
    [Tag.baseNames, strings(files.map(({ name }) => name))],
    [Tag.directoryNames, strings([""])],
    [Tag.directoryIndexes, int32s(files.map(() => 0))],
    [Tag.fileSizes, int32s(files.map(({ content }) => content.length))],
    [Tag.fileModes, int16s(files.map(({ mode }) => mode))],
    [Tag.fileTimes, int32s(files.map(({ modified }) => modified))],
    [Tag.fileFlags, int32s(files.map(({ name }) => (name === specName ? SPEC_FILE_FLAG : 0)))],
    [Tag.fileUsers, strings(files.map(() => "root"))],
    [Tag.fileGroups, strings(files.map(() => "root"))],
    [Tag.fileDigests, strings(files.map(({ content }) => sha256(content)))],
    [Tag.fileDigestAlgorithm, int32s([SHA256_ALGORITHM])],
    [Tag.payloadFormat, string("cpio")],
    [Tag.payloadCompressor, string("gzip")],
    [Tag.payloadDigest, strings([sha256(payload)])],
    [Tag.payloadDigestAlgorithm, int32s([SHA256_ALGORITHM])],
  ]);
}

function signatureOf(header: Buffer, payload: Buffer): Buffer {
  return writeHeader(SignatureTag.region, [
    [SignatureTag.headerSha256, string(sha256(header))],
    [SignatureTag.size, int32s([header.length + payload.length])],
    [SignatureTag.md5, binary(createHash("md5").update(header).update(payload).digest())],
  ]);
}

/** An unsigned source RPM, written without rpm's tools. */
export function writeSourceRpm(source: SourcePackage): Buffer {
  const specName = `${source.name}.spec`;
  // rpm finds a payload's file in the header by bisection.
  const files = sortedEntries([...source.sources, [specName, source.spec]]).map(([name, text]) => ({
    name,
    content: Buffer.from(text),
    mode: REGULAR_FILE_MODE,
    modified: FIXED_TIME,
  }));
  const payload = payloadOf(files);
  const header = headerOf(source, files, specName, payload);
  return Buffer.concat([leadOf(source), padded(signatureOf(header, payload), HEADER_ALIGNMENT), header, payload]);
}
