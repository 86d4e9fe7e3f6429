import { mkdir, readFile, realpath, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { nevraOf } from "../../../formats/rpm/nevra.js";
import { blameDisk, linkOrCopy } from "../../../system/files/disk.js";
import type { Environment } from "../../../system/host/host.js";
import { cachedDirectory, cacheKey } from "./cache.js";
import { dnfConfig, needsNetwork, type Visible, type VisibleRpm } from "./dnf-config.js";
import { dnfCommand, hostSandbox, KEEP_CAPABILITIES, offline, online } from "./dnf-sandbox.js";
import { INSTALLED_FORMAT } from "./installed.js";
import { runCommand, shellWords } from "./machine.js";
import { DISABLE_MODULES, LINK_METADATA, type PlatformMetadata } from "./platform-metadata.js";
import { StepFailure } from "./work-directory.js";

const DATABASE_COPY = "/var/lib/rpm-copy";
const DATABASE_MACROS = "/etc/rpm/macros.zz-database";

/** Debian's rpm would keep the root's database under $HOME. A package cannot own a kernel's file system. */
const PREPARE = `case $(rpm --eval %_dbpath) in /tmp/*) echo '%_dbpath /var/lib/rpm' >/tmp/.rpmmacros ;; esac
echo '%_netsharedpath /proc:/sys' >>/tmp/.rpmmacros
${LINK_METADATA}`;

/**
 * The root's rpm may not understand the host's database: EL8's knows only Berkeley DB. A spec that calls `rpm -q` would
 * then silently find nothing, so that rpm makes its own copy from the packages' headers.
 */
const SHARE_DATABASE = `packages=$(rpm --root /sysroot -qa | wc -l)
agrees() { [ "$(chroot /sysroot rpm -qa 2>/dev/null | wc -l)" = "$packages" ]; }
if ! agrees; then
  chroot /sysroot sh -c 'rm -rf ${DATABASE_COPY}; mkdir -p ${DATABASE_COPY} /etc/rpm; echo "%_dbpath ${DATABASE_COPY}" >${DATABASE_MACROS}' || :
  rpmdb --root /sysroot --exportdb >/tmp/headers
  chroot /sysroot rpmdb --importdb </tmp/headers || :
  agrees || { echo "Error: The root's rpm is missing, or cannot take over the host's rpm database. Check that the base packages include rpm-build, or build on a host of the platform's own release."; exit 1; }
  rm -f /sysroot${DATABASE_COPY}/__db.*
fi`;

/** bwrap would follow a link where it mounts something. */
const CHECK_MOUNT_POINTS = `for path in builddir tmp var var/tmp; do
  [ ! -L /sysroot/$path ] || { echo "Error: A package made /$path a link, and it must be a directory."; exit 1; }
  [ -d /sysroot/$path ] || mkdir /sysroot/$path
done`;

export interface InstallerInput {
  readonly metadata: PlatformMetadata;
  readonly visible: Visible;
  readonly basePackages: readonly string[];
  readonly env: Environment;
  readonly sharedDirectory: string;
  readonly signal: AbortSignal;
}

/** A script that fills a root with the host's dnf. It must run as root, which may be that of a user namespace. */
export interface Installer {
  /** Takes `base ROOT`, or `install ROOT REQUIREMENT...`. */
  readonly script: string;
  /** What the root held after the script last ran, for `parseInstalled`; undefined if it has not run. */
  readInstalled(): Promise<string | undefined>;
}

/**
 * Scriptlets run inside dnf, Lua ones even in its process, so it is dnf that is confined. Packages are downloaded first,
 * by a dnf that has the network and installs nothing.
 */
function scriptOf(
  directory: string,
  inputs: readonly string[],
  { metadata, basePackages, env }: InstallerInput,
): string {
  const { platform } = metadata;
  const dnf = shellWords(dnfCommand(platform));
  const sandbox = (mounts: readonly string[], config: string, lines: readonly string[]): string =>
    [
      shellWords([...hostSandbox(), ...KEEP_CAPABILITIES, ...mounts, ...inputs]),
      shellWords(["--ro-bind", join(directory, config), "/input/dnf.conf"]),
      '--bind "$root" /sysroot --dev /sysroot/dev --proc /sysroot/proc --setenv step "$step"',
      shellWords(["sh", "-ec", ["exec 3>&1 >&2", PREPARE, ...lines].join("\n"), "sh"]),
      '"$@"',
    ].join(" ");
  const disableModules = metadata.hasModules ? `[ $step != base ] || ${dnf} --quiet ${DISABLE_MODULES} 3>&-` : "";
  const download = sandbox([...online(platform, env), "--bind", metadata.directory, "/metadata"], "online.conf", [
    disableModules,
    `${dnf} --downloadonly install "$@"`,
    "chown -R --reference=/metadata /metadata",
  ]);
  const install = sandbox([...offline(platform), "--ro-bind", metadata.directory, "/metadata"], "offline.conf", [
    needsNetwork(platform) ? "" : disableModules,
    `${dnf} install "$@" 3>&-`,
    CHECK_MOUNT_POINTS,
    `{ ${SHARE_DATABASE}\n} 3>&-`,
    `rpm --root /sysroot -qa --queryformat '${INSTALLED_FORMAT}' >&3`,
  ]);
  return `#!/bin/sh
set -e
umask 022
step=$1 root=$2
shift 2
[ "$step" != base ] || set -- ${shellWords(basePackages)}
for requirement; do
  case $requirement in -* | *://* | *.rpm) echo "Error: $requirement is not a requirement that dnf can look up."; exit 1 ;; esac
done
${needsNetwork(platform) ? `flock ${shellWords([metadata.directory])} ${download}` : ""}
${install} >${shellWords([join(directory, "installed")])}
`;
}

/** Gives a repository of these files. Making one reads all of them, so packages that see the same share it. */
async function repositoryOf(
  files: readonly VisibleRpm[],
  { sharedDirectory, signal }: InstallerInput,
): Promise<string> {
  const directory = join(sharedDirectory, cacheKey(files.map(({ path }) => path)));
  await cachedDirectory(directory, async (draft) => {
    for (const [name, { path }] of new Map(files.map((file) => [`${nevraOf(file).replace(/[/:]/g, "_")}.rpm`, file])))
      await linkOrCopy(await realpath(path), join(draft, name));
    const { status, stderr } = await runCommand(["createrepo_c", "--quiet", "--no-database", draft], signal);
    await blameDisk(draft, stderr);
    if (status !== 0) throw new StepFailure("buildroot", [`createrepo_c failed: ${stderr.split("\n")[0]}`]);
  });
  return directory;
}

/** Writes an installer and all that it reads into a new directory. */
export async function writeInstaller(directory: string, input: InstallerInput): Promise<Installer> {
  await mkdir(directory, { mode: 0o700 });
  const inputs: string[] = [];
  for (const [name, files] of Object.entries({ own: input.visible.own, dependencies: input.visible.dependencyFiles }))
    if (files.length > 0) inputs.push("--ro-bind", await repositoryOf(files, input), `/input/rpms/${name}`);
  const script = join(directory, "install");
  const config = dnfConfig(input.metadata.platform, input.visible);
  await writeFile(join(directory, "online.conf"), config);
  await writeFile(join(directory, "offline.conf"), config.replace(/^(?:proxy\w*|username|password)=.*\n/gm, ""));
  await writeFile(script, scriptOf(directory, inputs, input), { mode: 0o700 });
  return { script, readInstalled: () => readFile(join(directory, "installed"), "utf8").catch(() => undefined) };
}
