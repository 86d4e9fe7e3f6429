// Follows docs/guide.md as a reader would. Only its addresses are changed, to servers on loopback.
import { appendFileSync, chmodSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { removeTree } from "../../src/builders/local/package/work-directory.ts";
import { platformDirectory } from "../builders/local/platform.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { gitRepository } from "../support/git.js";
import { CLI, ROOT, run } from "../support/programs.js";
import { fileServer } from "../support/web-server.js";

/** Each section's blocks of code. A block belongs to the file that the sentence before it ends with. */
export function guideSections() {
  return readFileSync(join(ROOT, "docs/guide.md"), "utf8")
    .split(/^## /m)
    .slice(1)
    .map((section) =>
      [...section.matchAll(/(?:`([^`\s]+)`:\n\n)?^```(\w+)\n(.*?)^```/gms)].map(([, file, kind, text]) => ({
        ...{ file, kind, text },
      })),
    );
}

/** Whether the output has these lines. "…" stands for any part of a line, or on its own for any lines. */
export function shows(output, quoted) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pieces = quoted.trimEnd().split("\n…\n");
  return new RegExp(pieces.map((piece) => piece.split("…").map(literal).join(".*")).join("[^]*")).test(output);
}

// The reader's machine is a scratch root: `sudo dnf` installs into it, and `hello` runs in it.
const PROGRAMS = {
  modbuild: `exec "${process.execPath}" "${CLI}" "$@"`,
  sudo: `[ "$(id -u)" = 0 ] || owner="unshare --map-root-user --map-auto"
exec $owner "$@" --noplugins --installroot="$HOME/root" --releasever=9 --setopt=reposdir=/dev/null \\
  --setopt=module_platform_id=platform:el9 --repofrompath="platform,$PLATFORM"`,
  hello: 'exec bwrap --unshare-all --ro-bind "$HOME/root" / /usr/bin/hello',
};

/** An empty repository, and a shell in it. `addresses` maps the guide's addresses to those that stand in for them. */
export async function guideReader(addresses = {}, more = {}) {
  const home = scratchDirectory({ ".gitconfig": "[user]\nname = Test\nemail = test@example.com\n" });
  onTestFinished(() => removeTree(home));
  for (const [name, script] of Object.entries(PROGRAMS)) {
    writeFiles(home, { [`bin/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(home, "bin", name), 0o755);
  }
  const repository = gitRepository({}, { directory: join(home, "hello"), origin: "https://git.example.com/hello.git" });
  const { url } = await fileServer(platformDirectory());
  const env = { PATH: `${join(home, "bin")}:${process.env.PATH}`, HOME: home, PLATFORM: url, ...more };
  const local = (text) =>
    Object.entries(addresses).reduce(
      (changed, [from, to]) => changed.replaceAll(from, to),
      text.replace(/https:\/\/repo\.almalinux\.org\S+/g, url),
    );
  return {
    repository,
    /** Adds a block to the end of its file. */
    save({ file, text }) {
      const path = join(repository.directory, file);
      mkdirSync(dirname(path), { recursive: true });
      appendFileSync(path, local(text));
    },
    shell: (text) => run("sh", ["-ec", local(text)], { cwd: repository.directory, env }),
  };
}
