import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { userInfo } from "node:os";
import type { Host } from "../../../system/host/host.js";
import { InputError } from "../../../system/problems/failure.js";
import { sortedSet } from "../../../system/text/order.js";
import { listed } from "../../../system/text/prose.js";
import { BUBBLEWRAP, CONFINED } from "./bubblewrap.js";
import { hostSandbox } from "./dnf-sandbox.js";
import { asOwnerOfRoots, findProgram, isRoot, runCommand, SYSTEM_PATH } from "./machine.js";
import { mockIsolation } from "./mock.js";
import type { PackageBuilder } from "./package-builder.js";
import { type Isolation, RootBuilder } from "./root-builder.js";

/** Each program's package in Debian, and in Fedora and EL. */
const PACKAGES = {
  bwrap: ["bubblewrap", "bubblewrap"],
  "dnf-3": ["dnf", "python3-dnf"],
  rpmdb: ["rpm", "rpm"],
  createrepo_c: ["createrepo-c", "createrepo_c"],
  flock: ["util-linux", "util-linux"],
  find: ["findutils", "findutils"],
  newuidmap: ["uidmap", "shadow-utils"],
} as const;

export interface BuilderChoice {
  readonly builder: "mock" | "bubblewrap" | "local";
  /** A name in mock's configuration directory, or the path of a `.cfg` file. */
  readonly mockConfig?: string;
  /** Keeps the repositories' metadata, downloaded packages and base roots. Any number of runs may share it. */
  readonly cacheDirectory: string;
}

/** What to tell a user who lacks some of the programs that a build runs. */
export function missingPrograms(has: (program: string) => boolean, asRoot: boolean): string | undefined {
  const missing = Object.entries(PACKAGES).filter(([program]) => !has(program) && !(asRoot && program === "newuidmap"));
  if (missing.length === 0) return undefined;
  const [manager, column] = has("apt-get") ? (["apt-get", 0] as const) : (["dnf", 1] as const);
  const packages = sortedSet(missing.map(([, names]) => names[column])).join(" ");
  const programs = listed(missing.map(([program]) => program));
  return `A local build needs ${programs}. Run: ${asRoot ? "" : "sudo "}${manager} install ${packages}`;
}

/** What to do about a sandbox that did not start. */
export function sandboxAdvice(complaint: string, user: string): string {
  const remedy = /sub[ug]id|no line matching/.test(complaint)
    ? `Give your user subordinate ids: sudo usermod --add-subuids 100000-165535 --add-subgids 100000-165535 ${user}`
    : /unrecognized option/.test(complaint)
      ? "Run the build as root, or install util-linux 2.38 or later."
      : "Allow user namespaces, or run the build as root. " +
        "On Ubuntu: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0. " +
        "Elsewhere: sudo sysctl user.max_user_namespaces=15000. A container needs --privileged.";
  return `This machine does not let a build have its sandbox (${complaint}). ${remedy}`;
}

async function checkSandbox(command: readonly string[], signal: AbortSignal): Promise<void> {
  const { status, stderr } = await runCommand([...command, "true"], signal);
  if (status !== 0) throw new InputError(sandboxAdvice(stderr.split("\n")[0] ?? "", userInfo().username));
}

async function buildingUser(): Promise<number> {
  return process.getuid?.() || Number((await runCommand(["sh", "-c", "id -u mockbuild || id -u nobody"])).stdout);
}

async function openMock(
  program: string,
  name: string | undefined,
  host: Pick<Host, "resolvePath" | "signal">,
): Promise<Isolation> {
  if (!isRoot() && !/\bmock\b/.test(String((await runCommand(["id", "-Gn"], host.signal)).stdout))) {
    throw new InputError(
      `Mock is only for members of the group mock. Run: sudo usermod -aG mock ${userInfo().username}, and log in again. ` +
        "Or choose the builder bubblewrap.",
    );
  }
  const userId = await buildingUser();
  if (name === undefined) return mockIsolation({ program, userId }, String(userId));
  const baseConfig = name.endsWith(".cfg") ? host.resolvePath(name) : `/etc/mock/${name}.cfg`;
  if (!existsSync(baseConfig)) {
    throw new InputError(`There is no mock configuration ${baseConfig}. Name one in /etc/mock, or a .cfg file.`);
  }
  return mockIsolation({ program, userId, baseConfig }, `${userId} ${await readFile(baseConfig, "utf8")}`);
}

/** Chooses how packages are built, and checks that this machine can do it. */
export async function choosePackageBuilder(
  { builder, mockConfig, cacheDirectory }: BuilderChoice,
  host: Pick<Host, "env" | "resolvePath" | "signal">,
): Promise<PackageBuilder> {
  if (process.platform !== "linux") throw new InputError("A local build needs Linux. Use a container, or Koji.");
  const mock = builder === "bubblewrap" ? undefined : findProgram("mock", host.env);
  if (builder === "bubblewrap" && mockConfig !== undefined) {
    throw new InputError(
      "The builder bubblewrap reads no mock configuration. Leave it out, or choose the builder mock.",
    );
  }
  if (mock === undefined && (builder === "mock" || mockConfig !== undefined)) {
    throw new InputError(
      "Mock is not installed. On Fedora, or on EL with EPEL, run: sudo dnf install mock. " +
        "Debian and Ubuntu have none, so choose the builder bubblewrap there.",
    );
  }
  const missing = missingPrograms((program) => findProgram(program, { PATH: SYSTEM_PATH }) !== undefined, isRoot());
  if (missing !== undefined) throw new InputError(missing);
  await checkSandbox(
    [...asOwnerOfRoots(), ...hostSandbox(), "--unshare-net", "--ro-bind", "/etc", "/etc"],
    host.signal,
  );
  if (mock === undefined) await checkSandbox([...CONFINED, "--ro-bind", "/", "/", "--proc", "/proc"], host.signal);
  const isolation = mock === undefined ? BUBBLEWRAP : await openMock(mock, mockConfig, host);
  return new RootBuilder(isolation, cacheDirectory, host.env);
}
