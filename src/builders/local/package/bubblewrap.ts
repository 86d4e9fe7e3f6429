import { copyFile, mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { copySources } from "../sources/dist-git.js";
import type { Installer } from "./installer.js";
import { asOwnerOfRoots, SYSTEM_PATH, shellWords } from "./machine.js";
import { type BaseRoot, type Isolation, type Job, rpmsIn } from "./root-builder.js";
import { removeRoot, runLogged, StepFailure } from "./work-directory.js";

/** As in mock. */
const MOST_ROUNDS = 10;
const MISSING_BUILDREQUIRES = 11;
const DYNAMIC = "rpmlib(DynamicBuildRequires)";
const TOP = "/builddir/build";
const MACROS = [`_topdir ${TOP}`, "_rpmdir /builddir/out", "_srcrpmdir /builddir/out", "_rpmfilename %%{NVRA}.rpm"];
const ADD_USER = "echo mockbuild:x:1000:1000::/builddir:/bin/bash >>/etc/passwd; echo mock:x:1000: >>/etc/group";

export const CONFINED = [
  ...[
    "env",
    "-i",
    `PATH=${SYSTEM_PATH}`,
    "HOME=/builddir",
    "LANG=C.UTF-8",
    "USER=mockbuild",
    "SHELL=/bin/bash",
    "bwrap",
  ],
  ...["--unshare-all", "--unshare-user", "--uid", "1000", "--gid", "1000", "--cap-drop", "ALL"],
  ...["--hostname", "localhost", "--die-with-parent"],
];

/** One package's root. It is the cached base root, which a build can only read, until something has to be installed. */
class Root {
  #path: string;
  readonly #copy: string;
  /** What dnf need not be asked for, since starting it takes longer than a small build. */
  readonly #satisfied: Set<string>;
  readonly home: string;
  readonly out: string;

  constructor(
    base: BaseRoot,
    private readonly installer: Installer,
    private readonly job: Job,
  ) {
    this.#path = join(base.directory, "root");
    this.#copy = join(job.workDirectory, "root");
    this.#satisfied = new Set(base.installed.flatMap(({ provides }) => provides));
    this.home = join(job.workDirectory, "builddir");
    this.out = join(job.workDirectory, "rpms");
  }

  /** Runs a line of bash, as a login shell since packages add to the PATH in /etc/profile.d. */
  async run(line: string, allowedStatus = 0): Promise<void> {
    const mounts = [
      ...["--ro-bind", this.#path, "/", "--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp"],
      ...["--bind", join(this.job.workDirectory, "tmp"), "/var/tmp", "--bind", this.home, "/builddir"],
      ...["--bind", this.out, "/builddir/out", "--chdir", "/builddir"],
    ];
    const shell = join(this.job.workDirectory, "shell");
    if (this.job.shellCommand === null) {
      await writeFile(shell, `#!/bin/sh\nexec ${shellWords([...CONFINED, ...mounts])} bash --login "$@"\n`, {
        mode: 0o700,
      });
      this.job.shellCommand = shellWords([shell]);
    }
    const command = [...CONFINED, "--new-session", ...mounts, "bash", "--login", "-c", line];
    const status = await runLogged(command, this.job.buildLog, this.job);
    if (status !== 0 && status !== allowedStatus) throw new StepFailure("build");
  }

  /** Installs what the source RPMs just made require, and removes them. */
  async installBuildRequires(): Promise<{ readonly changed: boolean; readonly dynamic: boolean }> {
    const made = await rpmsIn(this.out);
    await Promise.all(made.map(({ path }) => rm(path)));
    const dynamic = made.some(({ requires }) => requires.includes(DYNAMIC));
    const required = [...new Set(made.flatMap(({ requirements }) => requirements))].filter(
      (one) => !one.startsWith("rpmlib("),
    );
    if (required.every((one) => this.#satisfied.has(one))) return { changed: false, dynamic };
    this.job.onProgress("installing the build requirements");
    if (this.#path !== this.#copy) {
      await runAsOwner(["cp", "-a", "--reflink=auto", this.#path, this.#copy], this.job);
      this.#path = this.#copy;
      this.job.shellCommand = null;
    }
    await runAsOwner([this.installer.script, "install", this.#path, ...required], this.job);
    for (const one of required) this.#satisfied.add(one);
    return { changed: true, dynamic };
  }

  async remove(): Promise<void> {
    if (this.#path === this.#copy) await removeRoot(this.#copy);
  }
}

async function runAsOwner(command: readonly string[], job: Job): Promise<void> {
  if ((await runLogged([...asOwnerOfRoots(), ...command], job.rootLog, job)) !== 0) throw new StepFailure("buildroot");
}

async function makeBase(directory: string, installer: Installer, job: Job): Promise<void> {
  const root = join(directory, "root");
  await mkdir(root);
  await runAsOwner([installer.script, "base", root], job);
  const addUser = [...CONFINED, "--new-session", "--bind", root, "/", "sh", "-ec", ADD_USER];
  if ((await runLogged(addUser, job.rootLog, job)) !== 0) throw new StepFailure("buildroot");
}

async function build(base: BaseRoot, installer: Installer, job: Job): Promise<string> {
  const root = new Root(base, installer, job);
  const directories = [join(root.home, "build/SPECS"), root.out, join(job.workDirectory, "tmp")];
  for (const directory of directories) await mkdir(directory, { recursive: true });
  await writeFile(join(root.home, ".rpmmacros"), `${job.macros}\n`);
  const defines = shellWords(MACROS.flatMap((macro) => ["--define", macro]));
  if ("srpm" in job.source) {
    await copyFile(job.source.srpm, join(root.home, "original.src.rpm"));
    await root.run(`rpm ${defines} --install --nodeps --nosignature original.src.rpm`);
  } else {
    await copySources(job.source, join(root.home, "build"));
  }
  const rpmbuild = (options: string, allowedStatus?: number): Promise<void> =>
    root.run(`exec rpmbuild ${defines} --nodeps ${options} ${TOP}/SPECS/*.spec`, allowedStatus);

  /** BuildRequires may depend on macros and programs that other BuildRequires bring, so they are read until they stay. */
  const settle = async (read: (round: number) => Promise<void>): Promise<boolean> => {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      job.onProgress("reading the build requirements");
      await read(round);
      const { changed, dynamic } = await root.installBuildRequires();
      if (!changed) return dynamic;
    }
    throw new StepFailure("build", [
      `The BuildRequires were still growing after ${MOST_ROUNDS} rounds. Check the spec.`,
    ]);
  };
  const dynamic = await settle(() => rpmbuild("-bs"));
  if (dynamic) await settle((round) => rpmbuild(round === 0 ? "-br" : "-br --noprep", MISSING_BUILDREQUIRES));
  job.onProgress("building");
  await rpmbuild(dynamic ? "-ba --noprep" : "-ba");
  await root.remove();
  return root.out;
}

export const BUBBLEWRAP: Isolation = { name: "bubblewrap", settings: "", makeBase, build };
