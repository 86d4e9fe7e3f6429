import { existsSync } from "node:fs";
import { appendFile, chmod, chown, copyFile, mkdir, readFile, rm, symlink, utimes, writeFile } from "node:fs/promises";
import { machine } from "node:os";
import { basename, join } from "node:path";
import { copySources } from "../sources/dist-git.js";
import { draftIn } from "./cache.js";
import type { Installer } from "./installer.js";
import { isRoot, shellWords } from "./machine.js";
import { DNF_SCRIPT, mockConfig, PLUGIN, PLUGIN_NAME } from "./mock-config.js";
import { type Isolation, type Job, rpmsIn } from "./root-builder.js";
import { MOCK_LINK, MOCK_SCRIPT, removeTree, runLogged, StepFailure } from "./work-directory.js";

/** Mock reads and writes as the user who builds, who may not be able to reach the work directory. */
const SHARED_DIRECTORY = "/var/tmp";
const DNF_FAILED = 30;

export interface MockSetup {
  readonly program: string;
  /** Who builds. Mock wants an account of the host, and root's would let a build out of its root. */
  readonly userId: number;
  /** The configuration to start from: a file's absolute path, or a name in mock's own directory. */
  readonly baseConfig?: string;
}

/** Mock refuses to be started by root, unless these say that it came through sudo. */
export function mockCommand(program: string): string[] {
  return isRoot() ? ["env", "SUDO_UID=0", "SUDO_GID=0", program] : [program];
}

/** Makes the directory that holds one run's configuration, sources and results. */
async function prepare(setup: MockSetup, base: string, installer: Installer, job: Job): Promise<string> {
  const directory = draftIn(SHARED_DIRECTORY);
  const at = (name: string): string => join(directory, name);
  const { userId } = setup;
  await symlink(directory, join(job.workDirectory, MOCK_LINK));
  await mkdir(directory, { mode: 0o700 });
  await chmod(directory, 0o711);
  await Promise.all(["result", "plugins", "build"].map((name) => mkdir(at(name), { mode: 0o700 })));
  await chmod(at("plugins"), 0o755);
  await symlink(base, at("base"));
  await writeFile(at(`plugins/${PLUGIN_NAME}.py`), PLUGIN);
  await symlink(installer.script, at("install"));
  await writeFile(at("dnf"), DNF_SCRIPT, { mode: 0o755 });
  await writeFile(at("macros"), job.macros);
  const { releasever } = job.platform;
  const config = { directory, root: basename(directory), arch: machine(), releasever, userId, macros: job.macros };
  await writeFile(at("mock.cfg"), mockConfig({ ...config, baseConfig: setup.baseConfig }));
  // Mock drops a root cache that is older than its configuration.
  await utimes(at("mock.cfg"), 0, 0);
  const command = shellWords([...mockCommand(setup.program), "--root", at("mock.cfg"), "--resultdir", at("result")]);
  await writeFile(at(MOCK_SCRIPT), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o700 });
  await chown(at("result"), userId, -1);
  return directory;
}

/** Gives what mock printed. */
async function runMock(directory: string, args: readonly string[], job: Job): Promise<string> {
  const output = join(job.logDirectory, "mock.log");
  await rm(output, { force: true });
  const logs = [job.rootLog, job.buildLog].map((log) => ({ log, own: join(directory, "result", basename(log)) }));
  // While mock's own logs grow, the log directory has links to them.
  for (const { log, own } of logs) await rm(log).then(() => symlink(own, log));
  const status = await runLogged([join(directory, MOCK_SCRIPT), ...args], output, job).finally(async () => {
    for (const { log, own } of logs) await rm(log).then(() => copyFile(own, log).catch(() => writeFile(log, "")));
  });
  if (status === 0) return readFile(output, "utf8");
  const built = /^(?:ENTER|Executing command).*\brpm(?:build)?\b/m.test(await readFile(job.buildLog, "utf8"));
  if (built && status !== DNF_FAILED) throw new StepFailure("build");
  // Where mock itself failed, only its output says why.
  if (status !== DNF_FAILED) await appendFile(job.rootLog, await readFile(output));
  throw new StepFailure("buildroot");
}

async function release(directory: string, job: Job): Promise<void> {
  await removeTree(directory);
  await rm(join(job.workDirectory, MOCK_LINK));
}

async function stageSource(directory: string, { userId }: MockSetup, job: Job): Promise<string[]> {
  const top = join(directory, "build");
  const srpm = join(top, "original.src.rpm");
  let args = [srpm];
  if ("srpm" in job.source) await copyFile(job.source.srpm, srpm);
  else args = ["--spec", await copySources(job.source, top), "--sources", join(top, "SOURCES")];
  if (isRoot()) await runLogged(["chown", "-hR", String(userId), top], job.rootLog, job);
  return args;
}

export function mockIsolation(setup: MockSetup, settings: string): Isolation {
  return {
    name: "mock",
    settings,

    async makeBase(base, installer, job): Promise<void> {
      const directory = await prepare(setup, base, installer, job);
      try {
        await runMock(directory, ["--init"], job);
        if (!existsSync(join(base, "cache.tar"))) throw new StepFailure("buildroot", ["Mock wrote no root cache."]);
      } finally {
        // After an abort, `cleanUp` does this.
        if (!job.signal.aborted) {
          await runLogged([join(directory, MOCK_SCRIPT), "--clean"], "/dev/null", job);
          await release(directory, job);
        }
      }
    },

    async build(base, installer, job): Promise<string> {
      const directory = await prepare(setup, base.directory, installer, job);
      const args = await stageSource(directory, setup, job);
      job.shellCommand = shellWords([join(directory, MOCK_SCRIPT), "--shell", "--unpriv"]);
      job.onProgress("building");
      const output = await runMock(directory, ["--no-cleanup-after", "--rebuild", ...args], job);
      const out = join(job.workDirectory, "rpms");
      await mkdir(out);
      for (const { path } of await rpmsIn(join(directory, "result"))) await copyFile(path, join(out, basename(path)));
      // An older mock lacks the hook by which our plugin has it remove the root.
      if (!output.includes("Cleaning up build root"))
        await runLogged([join(directory, MOCK_SCRIPT), "--clean"], "/dev/null", job);
      await release(directory, job);
      return out;
    },
  };
}
