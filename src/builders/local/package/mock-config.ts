import { macroNamesIn } from "../../artifacts/macros-package.js";

export const PLUGIN_NAME = "modbuild";

/** Without systemd-nspawn, as in a container, mock leaves a build the host's network. */
export const PLUGIN = `"""Gives mock a network of only loopback, except while it runs the package manager."""
import ctypes, fcntl, os, socket, struct

requires_api_version = "1.1"
CLONE_NEWNET, SIOCSIFFLAGS, IFF_UP = 0x40000000, 0x8914, 1
libc = ctypes.CDLL(None, use_errno=True)


def check(result):
    if result != 0:
        raise OSError(ctypes.get_errno(), "Cannot take the network away from the build")


def init(plugins, conf, buildroot):
    networks = {}

    def enter(name):
        with buildroot.uid_manager.elevated_privileges():
            if not networks:
                networks["host"] = os.open("/proc/self/ns/net", os.O_RDONLY)
                check(libc.unshare(CLONE_NEWNET))
                networks["none"] = os.open("/proc/self/ns/net", os.O_RDONLY)
                with socket.socket() as control:
                    fcntl.ioctl(control, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))
            check(libc.setns(networks[name], CLONE_NEWNET))

    def installed():
        path = os.path.join(os.path.dirname(os.path.realpath(conf["installer"])), "installed")
        with buildroot.uid_manager.elevated_privileges():
            return {" ".join(line.split("\\t")[:5]) for line in open(path, errors="replace")} if os.path.exists(path) else set()

    # Mock's own list is empty where the host's rpm keeps its database elsewhere, and dynamic BuildRequires then stop early.
    buildroot.all_chroot_packages = installed
    # The root has to outlast the making of the source RPM. After the build, this saves starting mock again to remove it.
    plugins.add_hook("postdeps", lambda: buildroot.config.update(cleanup_on_success=True))
    plugins.add_hook("preyum", lambda: enter("host"))
    for hook in ("preinit", "postyum", "preshell"):
        plugins.add_hook(hook, lambda: enter("none"))
`;

/** What mock runs as its dnf. It hands the work to the installer beside it, which confines the scriptlets. */
export const DNF_SCRIPT = `#!/bin/bash
set -eo pipefail
here=$(dirname "$0") words=()
while [ $# -gt 0 ]; do
  case $1 in
    --installroot) root=$2; shift ;;
    --releasever) shift ;;
    -*) ;;
    *) words+=("$1") ;;
  esac
  shift
done
case \${words[0]} in
  base) exec "$here/install" base "$root" ;;
  install) exec "$here/install" install "$root" "\${words[@]:1}" ;;
  builddep)
    required=$(rpm -qp --nosignature --requires "\${words[@]:1}" | sed '/^rpmlib(/d' | sort -u)
    # Mock asks again until nothing changes.
    [ "$required" != "$(cat "$here/required" 2>/dev/null)" ] && [ -n "$required" ] || exit 0
    mapfile -t requirements <<<"$required"
    "$here/install" install "$root" "\${requirements[@]}"
    echo "$required" >"$here/required" ;;
  *) echo "Error: The mock configuration asks for dnf \${words[0]}, which a module's build does not allow."; exit 1 ;;
esac
`;

export interface MockConfigInput {
  readonly baseConfig: string | undefined;
  readonly directory: string;
  readonly root: string;
  readonly arch: string;
  readonly releasever: string;
  readonly userId: number;
  readonly macros: string;
}

/** JSON's strings, numbers and lists are Python's too. */
function python(value: unknown): string {
  return typeof value === "boolean" ? (value ? "True" : "False") : JSON.stringify(value);
}

export function mockConfig({ baseConfig, directory, root, arch, releasever, userId, macros }: MockConfigInput): string {
  const options = {
    root,
    target_arch: arch,
    releasever,
    chrootuid: userId,
    // A bootstrap root's dnf would run the module's scriptlets with the network and all of root's rights.
    use_bootstrap: false,
    use_buildroot_image: false,
    package_manager: "dnf4",
    dnf4_command: `${directory}/dnf`,
    dnf4_system_command: `${directory}/dnf`,
    "dnf.conf": "[main]\nreposdir=/dev/null\n",
    chroot_setup_cmd: "base",
    module_enable: [],
    module_install: [],
    module_setup_commands: [],
    // The root cache belongs to one state of the repositories.
    update_before_build: false,
    rpmbuild_networking: false,
    use_host_resolv: false,
    dynamic_buildrequires: true,
    macrofile: `${directory}/macros`,
  };
  const plugins = {
    [`${PLUGIN_NAME}_enable`]: true,
    [`${PLUGIN_NAME}_opts`]: { installer: `${directory}/install` },
    root_cache_enable: true,
    yum_cache_enable: false,
    package_state_enable: false,
    hw_info_enable: false,
  };
  const rootCache = {
    dir: `${directory}/base/`,
    compress_program: "",
    decompress_program: "",
    age_check: true,
    max_age_days: 36_500,
  };
  const assign = (target: string, values: object): string =>
    Object.entries(values)
      .map(([key, value]) => `${target}[${python(key)}] = ${python(value)}`)
      .join("\n");
  const ownMacros = macroNamesIn(macros).map((name) => `%${name}`);
  return `${baseConfig === undefined ? "" : `include(${python(baseConfig)})`}
import os
${assign("config_opts", options)}
${assign('config_opts["plugin_conf"]', plugins)}
${assign('config_opts["plugin_conf"]["root_cache_opts"]', rootCache)}

# Mock writes its own macros after the file's.
for name in ${python(ownMacros)}:
    config_opts["macros"].pop(name, None)

# Mock looks for all plugins in one directory.
plugin_dir = ${python(`${directory}/plugins`)}
for name in os.listdir(config_opts["plugin_dir"]):
    if name.endswith(".py") and not os.path.lexists(os.path.join(plugin_dir, name)):
        os.symlink(os.path.join(config_opts["plugin_dir"], name), os.path.join(plugin_dir, name))
config_opts["plugin_dir"] = plugin_dir
config_opts["plugins"] = config_opts["plugins"] + [${python(PLUGIN_NAME)}]
`;
}
