import { createHash } from "node:crypto";
import { ServiceError } from "../../../system/problems/failure.js";
import type { EncodedCall } from "./channel.js";
import type { Channel } from "./hub.js";

/** What Koji's own client sends at a time, and so what every hub's web server lets through. */
const CHUNK_BYTES = 2 ** 20;
const MOST_TRIES = 3;

/** A part of a file, which is sent as it is and not as XML. */
export interface Chunk extends EncodedCall {
  readonly query: Readonly<Record<string, string>>;
}

interface Upload {
  readonly directory: string;
  readonly name: string;
  readonly content: Buffer;
}

/** Sends a file until the hub's digest of it is the right one. */
export async function upload(
  file: Upload,
  deliver: (chunk: Chunk) => Promise<unknown>,
  channel: Channel,
): Promise<void> {
  const { directory, name, content } = file;
  const digest = createHash("sha256").update(content).digest("hex");
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    for (const chunk of chunksOf(file)) await deliver(chunk);
    const stored = await channel.call<{ hexdigest?: string } | null>({
      method: "checkUpload",
      args: [directory, name],
      keywords: { verify: "sha256" },
    });
    if (stored?.hexdigest === digest) return;
  }
  throw new ServiceError(
    `${name} reached Koji damaged ${MOST_TRIES} times. Check the proxy and the hub's disk, then run the same command again.`,
  );
}

function chunksOf({ directory, name, content }: Upload): Chunk[] {
  const count = Math.max(Math.ceil(content.length / CHUNK_BYTES), 1);
  return Array.from({ length: count }, (_, index) => {
    const offset = index * CHUNK_BYTES;
    return {
      method: `the upload of ${name}`,
      body: content.subarray(offset, offset + CHUNK_BYTES),
      // With `overwrite` the hub first cuts the file off at the offset, so a chunk can be sent twice.
      query: { filepath: directory, filename: name, fileverify: "sha256", offset: String(offset), overwrite: "1" },
      repeatable: true,
    };
  });
}
