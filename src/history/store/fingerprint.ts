import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { aligned, ENTRY_SIZE, HEADER_ALIGNMENT, INTRO_SIZE, LEAD_SIZE } from "../../formats/rpm/header-format.js";
import { sizeOf } from "../../system/files/disk.js";
import type { Fingerprint } from "./build-files.js";
import type { Content } from "./store.js";

/** The file's size and SHA-256, if it is there and is the file expected. */
export async function verified(path: string, expected: Fingerprint): Promise<Content | undefined> {
  const size = await sizeOf(path);
  if (size === undefined || size !== (expected.size ?? size)) return undefined;
  const sha256 = await digest(path, "sha256");
  return (await matches(path, sha256, expected)) ? { size, sha256 } : undefined;
}

export function hasDigest({ sha256, md5, sigmd5 }: Fingerprint): boolean {
  return (sha256 ?? md5 ?? sigmd5) !== undefined;
}

async function matches(path: string, sha256: string, expected: Fingerprint): Promise<boolean> {
  if (expected.sha256 !== undefined) return expected.sha256 === sha256;
  if (expected.md5 !== undefined) return expected.md5 === (await digest(path, "md5"));
  return expected.sigmd5 === undefined || expected.sigmd5 === (await digest(path, "md5", await endOfSignature(path)));
}

async function digest(path: string, algorithm: string, start = 0): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path, { start })) hash.update(chunk);
  return hash.digest("hex");
}

/** An RPM opens with a lead and a signature header, which is padded to eight bytes. */
async function endOfSignature(path: string): Promise<number> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(INTRO_SIZE), 0, INTRO_SIZE, LEAD_SIZE);
    const length = INTRO_SIZE + buffer.readUInt32BE(8) * ENTRY_SIZE + buffer.readUInt32BE(12);
    return LEAD_SIZE + aligned(length, HEADER_ALIGNMENT);
  } finally {
    await file.close();
  }
}
