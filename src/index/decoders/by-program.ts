import { spawnSync } from "node:child_process";
import type { NamedBytes } from "../../system/host/host.js";
import { codeOf, InputError } from "../../system/problems/failure.js";
import { archiveDamaged, indexTooLarge, MAX_INDEX_BYTES } from "../limits.js";

/** Unpacks with the format's own program, for a process in which WebAssembly cannot start. */
export function decodeWith(program: string, { name: file, bytes }: NamedBytes): Buffer {
  const { error, status, stdout, stderr } = spawnSync(program, ["-dcq"], {
    input: bytes,
    maxBuffer: MAX_INDEX_BYTES,
    env: { PATH: process.env.PATH, LC_ALL: "C" },
  });
  if (status === 0 && !error) return stdout;
  if (codeOf(error) === "ENOBUFS") throw indexTooLarge(file);
  if (status !== null && !/memory/i.test(stderr.toString())) throw archiveDamaged(program, file);
  const cause = `The ${program} decoder cannot start, because a limit such as "ulimit -v" leaves it too little address space.`;
  const fix = `Raise the limit, install ${program}, or set NODE_OPTIONS=--disable-wasm-trap-handler.`;
  throw new InputError(`${cause} ${fix}`, { file });
}
