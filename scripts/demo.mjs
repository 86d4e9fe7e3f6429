// Builds the example twice on the tests' stand-in hub, with one component changed in between.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startHub } from "../test/support/hub/index.js";
import { CLI, ROOT } from "../test/support/programs.js";

const NOTE =
  "This hub is a stand-in on loopback. It speaks Koji's protocol, but it compiles nothing: its RPMs are empty.";

function commit(directory, message) {
  const identity = ["-c", "user.name=Demo", "-c", "user.email=demo@example.com", "-c", "commit.gpgsign=false"];
  execFileSync("git", [...identity, "commit", "--quiet", "--no-verify", "--all", "--message", message], {
    cwd: directory,
  });
}

function copyExample() {
  const directory = mkdtempSync(join(tmpdir(), "modbuild-demo-"));
  cpSync(join(ROOT, "examples/lantern"), directory, { recursive: true, filter: (path) => !path.endsWith("history") });
  execFileSync("git", ["init", "--quiet"], { cwd: directory });
  execFileSync("git", ["add", "."], { cwd: directory });
  commit(directory, "Add the module");
  return directory;
}

function changeBindings(directory) {
  const file = join(directory, "lantern.yaml");
  writeFileSync(file, readFileSync(file, "utf8").replace(/(Its Lua bindings\.\s+ref: )\w+/, `$1${"b".repeat(40)}`));
  commit(directory, "Update lua-wick");
}

async function build(title, version, directory, hub) {
  console.log(`\n### ${title}\n`);
  const before = hub.counts();
  const args = [
    CLI,
    "build",
    "--index",
    "index.yaml",
    "--module-version",
    version,
    "--koji-hub",
    hub.url,
    "--koji-user",
    hub.user,
  ];
  const env = { ...process.env, KOJI_PASSWORD: hub.password, no_proxy: "127.0.0.1" };
  const [status] = await once(spawn(process.execPath, args, { cwd: directory, env, stdio: "inherit" }), "close");
  if (status !== 0) throw new Error(`modbuild build ended with ${status}`);
  const { tasks, repos } = hub.counts();
  console.log(
    `\nThe hub ran ${tasks.build - before.tasks.build} build tasks and made ${repos - before.repos} repositories.`,
  );
}

console.log(NOTE);
const hub = await startHub({ taskTime: 60 });
const directory = copyExample();
try {
  for (const tag of ["module-lua-5.3-8060020220510120000-d63f516d", "module-lua-5.4-8100020240220090000-e155f54d"])
    hub.addTag(tag, {});
  await build("The first build", "20250101120000", directory, hub);
  changeBindings(directory);
  await build("The second build, after a change to lua-wick", "20250102120000", directory, hub);
  console.log(`\n${NOTE}`);
} finally {
  await hub.close();
  rmSync(directory, { recursive: true, force: true });
}
