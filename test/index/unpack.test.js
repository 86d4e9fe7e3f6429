import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openIndexFile } from "../../src/index/index-file.js";
import { unpack } from "../../src/index/unpack.js";
import { InputError } from "../../src/system/problems/failure.js";
import { scratchDirectory } from "../support/files.js";
import { catalogOf, indexDocument, nsvcsOf } from "../support/index-documents.js";
import { fuzzing } from "../support/mutations.js";
import { CLI, has, run } from "../support/programs.js";

const MIB = 2 ** 20;
const HALVES = [indexDocument("a:1:1:c"), indexDocument("b:1:1:c")];
/** The library loses megabytes of its 2 GiB at each failure, then hangs. A real run ends at its first failure. */
const MOST_ZSTD_FAILURES = 300;
const TOO_LARGE = "The index is larger than 384 MiB unpacked, which is the limit.";

describe.each(["gzip", "xz", "zstd", "bzip2"])("%s", (format) => {
  const pack = (input) => (format === "gzip" ? gzipSync(input) : execFileSync(format, ["-c"], { input }));
  const withPacker = test.skipIf(format !== "gzip" && !has(format));
  const open = (bytes) => openIndexFile({ name: "index", bytes });

  withPacker("is told by its content, and joined archives are read to the end", async () => {
    const { catalog } = await catalogOf({ "index.yaml": Buffer.concat(HALVES.map(pack)) });
    expect(nsvcsOf(catalog)).toEqual(["a:1:1:c", "b:1:1:c"]);
  });

  withPacker("is refused when it is cut off anywhere within a stream", async () => {
    const [first, second] = HALVES.map(pack);
    const whole = Buffer.concat([first, second]);
    for (let length = 1; length < whole.length; length++) {
      if (length === first.length) continue;
      await expect(open(whole.subarray(0, length)), `${length} bytes`).rejects.toThrow(InputError);
    }
    await expect(open(whole.subarray(0, -9))).rejects.toThrow(`The ${format} archive is damaged or cut off.`);
  });

  withPacker("gives an error or the whole content after any damage", async () => {
    const whole = Buffer.concat(HALVES.map(pack));
    const damage = fc.tuple(fc.noBias(fc.nat(whole.length - 1)), fc.constantFrom(1, 1, 1, 2, 8), fc.nat(255));
    const property = fc.asyncProperty(damage, async ([at, length, byte]) => {
      const bytes = Buffer.from(whole).fill(byte, at, Math.min(at + length, whole.length));
      const opened = await open(bytes).catch((error) => error);
      if (opened instanceof Error) expect(opened).toBeInstanceOf(InputError);
      else expect(`${await unpack({ name: "index", bytes })}`).toBe(HALVES.join(""));
    });
    const { seed, numRuns } = fuzzing(100);
    await fc.assert(property, { seed, numRuns: format === "zstd" ? Math.min(numRuns, MOST_ZSTD_FAILURES) : numRuns });
  });

  withPacker("is refused past the limit", async () => {
    const bytes = Buffer.concat(Array(49).fill(pack(Buffer.alloc(8 * MIB))));
    await expect(open(bytes)).rejects.toThrow(TOO_LARGE);
  });
});

test("a gzip archive whose later members are zeroed is refused", async () => {
  const index = Buffer.concat([gzipSync(HALVES[0]), Buffer.alloc(200)]);
  await expect(catalogOf({ index })).rejects.toThrow("damaged or cut off");
});

test.skipIf(!has("xz"))("an xz check that cannot be verified is named", async () => {
  const index = execFileSync("xz", ["--check=sha256"], { input: HALVES[0] });
  await expect(catalogOf({ index })).rejects.toThrow("Pack it with xz --check=crc64.");
});

test.skipIf(!has("bzip2"))(
  "a bzip2 archive that is surely too large is refused without being read through",
  async () => {
    // A whole reading would stop at the damage in the second stream.
    const stream = execFileSync("bzip2", ["-c"], { input: Buffer.alloc(MIB) });
    const bytes = Buffer.concat(Array(400).fill(stream));
    bytes[stream.length + 12] ^= 1;
    await expect(unpack({ name: "index", bytes })).rejects.toThrow(TOO_LARGE);
    await expect(unpack({ name: "index", bytes: bytes.subarray(0, 300 * stream.length) })).rejects.toThrow("damaged");
    // Archives of a full block and a short one.
    const uneven = execFileSync("bzip2", ["-1c"], { input: Buffer.alloc(6 * MIB) });
    const joined = Buffer.concat(Array(131).fill(uneven));
    joined[uneven.length + 12] ^= 1;
    await expect(unpack({ name: "index", bytes: joined })).rejects.toThrow(TOO_LARGE);
  },
);

test.skipIf(process.platform !== "linux" || !has("xz") || !has("zstd")).each(["xz", "zstd"])(
  "under ulimit -v, a sound %s index is read, or else the limit is blamed",
  async (format) => {
    const whole = execFileSync(format, ["-c"], { input: HALVES[0] });
    const cwd = scratchDirectory({ whole, cut: whole.subarray(0, -9), "bare/.keep": "" });
    const merge = (file, PATH = process.env.PATH) => {
      const command = [process.execPath, CLI, "index", "--index", file, "--out", "out.yaml"];
      return run("/bin/sh", ["-c", 'ulimit -v 8000000 && exec "$@"', "sh", ...command], { cwd, env: { PATH } });
    };
    expect(await merge("whole")).toMatchObject({ status: 0, stdout: expect.stringContaining("Wrote 1 build") });
    expect(await merge("cut")).toMatchObject({ status: 1, stderr: expect.stringContaining("damaged or cut off") });
    // A Node that fits WebAssembly under the limit by itself needs no program.
    const { stdout, stderr } = await merge("whole", join(cwd, "bare"));
    expect(stdout + stderr).toMatch(/Wrote 1 build|"ulimit -v" leaves it too little address space/);
  },
);

test("a plain file past the limit is refused", async () => {
  const path = join(scratchDirectory({ index: "" }), "index");
  truncateSync(path, 384 * MIB + 1);
  await expect(catalogOf({}, { sources: [path] })).rejects.toThrow(TOO_LARGE);
});

test.each(
  [
    ["This is a web page", "\n<!DOCTYPE html><p>document: modulemd</p>"],
    ["This is a web page", gzipSync("<html>")],
    ["This is a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n"],
    ["This is a zchunk archive", "\0ZCK1\x81"],
    ["This is binary data", "PK\x03\x04"],
    ["This is not a module index", '{"message": "Not Found"}'],
    ["it has no bytes at all", ""],
    ["looks like UTF-16, but it is damaged", Buffer.from(HALVES[0], "utf16le").subarray(0, -1)],
    ["larger than 8 MiB", HALVES[0].replace("A module", "x".repeat(8 * MIB))],
    ["More than 1000 documents or 4 MiB of the index cannot be read", "---\n[modulemd\n".repeat(1001)],
    ["more than 500000 documents", "---\na\n".repeat(500_001)],
  ].map(([message, content]) => ({ message, content })),
)("refused: $message", async ({ message, content }) => {
  const refusal = { exitStatus: 1, message: expect.stringContaining(message), at: { file: "index.gz" } };
  await expect(catalogOf({ "index.gz": content })).rejects.toMatchObject(refusal);
});
