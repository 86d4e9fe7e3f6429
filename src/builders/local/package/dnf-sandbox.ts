import { lstatSync, readlinkSync } from "node:fs";
import type { Environment } from "../../../system/host/host.js";
import { certificatePaths, localPaths } from "./dnf-config.js";
import { SYSTEM_PATH } from "./machine.js";
import type { PlatformRepositories } from "./package-builder.js";

/** What rpm needs to install files, and no more: no mounts and no devices. */
const CAPABILITIES = ["CHOWN", "DAC_OVERRIDE", "FOWNER", "FSETID", "SETFCAP", "SETGID", "SETUID", "SYS_CHROOT"];
const PROGRAM_DIRECTORIES = ["/usr", "/bin", "/sbin", "/lib", "/lib64"];
/** What dnf and rpm read in /etc. The rest may hold keys, which root's scriptlets could read. */
const PUBLIC_SETTINGS = [
  ...["alternatives", "crypto-policies", "dnf/vars", "group", "ld.so.cache", "nsswitch.conf", "os-release", "passwd"],
  ...["pki/tls/openssl.cnf", "rpm", "ssl/openssl.cnf"],
].map((name) => `/etc/${name}`);
const PROXY_VARIABLE = /^(?:https?|ftp|all|no)_proxy$/i;

export const KEEP_CAPABILITIES = ["--cap-drop", "ALL", ...CAPABILITIES.flatMap((name) => ["--cap-add", `CAP_${name}`])];

function readOnly(paths: readonly string[]): string[] {
  return paths.flatMap((path) => ["--ro-bind-try", path, path]);
}

/** The start of a bwrap command in which the host's programs run, but see none of the user's files and no network. */
export function hostSandbox(): string[] {
  const programs = PROGRAM_DIRECTORIES.flatMap((path) =>
    lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
      ? ["--symlink", readlinkSync(path), path]
      : readOnly([path]),
  );
  return [
    ...["env", "-i", `PATH=${SYSTEM_PATH}`, "HOME=/tmp", "LC_ALL=C.UTF-8", "bwrap", ...programs],
    ...["--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp", "--tmpfs", "/var/tmp", "--dir", "/run", "--chdir", "/"],
    ...[
      "--unshare-pid",
      "--unshare-ipc",
      "--unshare-uts",
      "--hostname",
      "localhost",
      "--die-with-parent",
      "--new-session",
    ],
  ];
}

/** bwrap's arguments for reading the repositories that are on this machine, and no others. */
export function offline(platform: PlatformRepositories): string[] {
  return ["--unshare-net", ...readOnly([...PUBLIC_SETTINGS, ...localPaths(platform)])];
}

/** bwrap's arguments for reaching every repository. No code of a package may run with them. */
export function online(platform: PlatformRepositories, env: Environment): string[] {
  const proxies = Object.entries(env).flatMap(([name, value]) =>
    PROXY_VARIABLE.test(name) && value ? ["--setenv", name, value] : [],
  );
  // /etc/resolv.conf is often a link into one of these.
  const resolvers = ["/run/systemd/resolve", "/run/NetworkManager", "/run/resolvconf", "/mnt/wsl/resolv.conf"];
  return [...readOnly(["/etc", ...localPaths(platform), ...certificatePaths(platform), ...resolvers]), ...proxies];
}

/** dnf 4, on the root `/sysroot`. Debian's plugin `local` would copy what is installed into a repository of the host. */
export function dnfCommand({ releasever }: PlatformRepositories): string[] {
  return [
    "dnf-3",
    "-y",
    "--noplugins",
    "--config=/input/dnf.conf",
    "--installroot=/sysroot",
    `--releasever=${releasever}`,
  ];
}
