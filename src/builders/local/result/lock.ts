import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type FileHandle, mkdir, open, readdir, rmdir, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { REPODATA } from "../../../history/store/dnf-repository.js";
import { explainingDisk, ifPresent } from "../../../system/files/disk.js";
import type { Host } from "../../../system/host/host.js";
import { codeOf, InputError } from "../../../system/problems/failure.js";
import { SYSTEM_PATH } from "../package/machine.js";
import { Folder } from "./layout.js";

const BUSY = 75;

/** The lock belongs to our open file, so it outlasts the program that takes it, and ends however this process does. */
async function flock(
  { fd }: FileHandle,
  options: readonly string[],
  name: string,
  signal: AbortSignal,
): Promise<boolean> {
  const child = spawn("flock", [...options, `--conflict-exit-code=${BUSY}`, "3"], {
    stdio: ["ignore", "ignore", "ignore", fd],
    env: { PATH: SYSTEM_PATH },
    signal,
  });
  const [status] = await once(child, "exit").catch((error: unknown) => {
    if (codeOf(error) !== "ENOENT") throw error;
    throw new InputError("A local build needs Linux, with the program flock from the package util-linux.");
  });
  if (status === 0 || status === BUSY) return status === 0;
  throw new InputError(`Cannot lock ${name}. Choose a result directory on a local file system.`);
}

/** Waits until no other run has the result directory, and gives the function that lets it go. */
export function lockResult(name: string, host: Host): Promise<() => Promise<void>> {
  const path = host.resolvePath(name);
  return explainingDisk(name, async () => {
    for (;;) {
      const isNew = (await mkdir(path, { recursive: true })) !== undefined;
      const directory = await open(path);
      try {
        if (!(await flock(directory, ["--nonblock"], name, host.signal))) {
          host.log.info(`Waiting for another run that is using ${name}`);
          await flock(directory, [], name, host.signal);
        }
      } catch (error) {
        await directory.close();
        throw error;
      }
      // The other run may have removed the directory that it left empty.
      if ((await ifPresent(stat(path)))?.ino === (await directory.stat()).ino) {
        return async () => {
          if (isNew) await rmdir(path).catch(() => {});
          await directory.close();
        };
      }
      await directory.close();
    }
  });
}

export function refuseForeignRepository(name: string, host: Host): void {
  const path = host.resolvePath(name);
  if (existsSync(join(path, REPODATA)) && !existsSync(join(path, Folder.modules)))
    throw new InputError(`${name} holds a repository that a build did not make. Choose another result directory.`);
}

/** Makes a locked directory ready for its first write. */
export async function createResult(path: string): Promise<void> {
  // It usually lies in a checkout.
  if ((await readdir(path)).length === 0) await writeFile(join(path, ".gitignore"), "*\n");
  for (const folder of [Folder.builds, Folder.modules, Folder.pins, Folder.work])
    await mkdir(join(path, folder), { recursive: true });
}
