import { spawnSync } from "node:child_process";
import { chmodSync, cpSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory, writeFiles } from "./files.js";
import { ACTION, has, ROOT, run } from "./programs.js";

const NAMESPACE = ["--map-root-user", "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"];

/**
 * act and the servers that it talks to must share a network that has only loopback. So this runs the test file again
 * in a namespace of its own, and only there defines its tests.
 */
export function onLoopbackOnly(file, defineTests) {
  if (process.env.MODBUILD_IN_NAMESPACE && Object.keys(networkInterfaces()).join() === "lo") return defineTests();
  const possible = has("act") && has("unshare") && spawnSync("unshare", [...NAMESPACE, "true"]).status === 0;
  test.skipIf(!possible || process.env.MODBUILD_IN_NAMESPACE)(
    "passes in a network namespace",
    { timeout: 600_000 },
    async () => {
      const vitest = [process.execPath, "node_modules/vitest/vitest.mjs", "run", file];
      const env = { ...process.env, MODBUILD_IN_NAMESPACE: "1", NO_COLOR: "1" };
      const { status, stdout, stderr } = await run("unshare", [...NAMESPACE, ...vitest], { cwd: ROOT, env });
      expect(status, stdout + stderr).toBe(0);
      expect(stdout).toMatch(/Tests +\d+ passed \(/);
    },
  );
}

/**
 * A runner whose cache lasts from run to run. Its workflows name the Action as the examples do. `programs` are shell
 * scripts that come first on its PATH, and `actions` the action.yml of others that a workflow uses.
 */
export function actRunner(github, { programs = {}, actions = {} } = {}) {
  const home = scratchDirectory({ "action/package.json": '{ "type": "module" }' });
  cpSync(join(ROOT, "action.yml"), join(home, "action/action.yml"));
  cpSync(dirname(ACTION), join(home, "action/dist/action"), { recursive: true });
  for (const [name, script] of Object.entries(programs)) {
    writeFiles(home, { [`bin/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(home, "bin", name), 0o755);
  }
  const places = { "your-org/module-build-action@v1": join(home, "action") };
  for (const [name, text] of Object.entries(actions)) places[name] = scratchDirectory({ "action.yml": text });
  return async (repository, workflow, event, secrets = {}) => {
    writeFiles(home, { "workflow.yml": workflow, "event.json": JSON.stringify(event.payload) });
    const pairs = (flag, values) => Object.entries(values).flatMap(([name, value]) => [flag, `${name}=${value}`]);
    const args = [
      ...[event.name, "--json", "-e", join(home, "event.json"), "-W", join(home, "workflow.yml")],
      ...["-P", "ubuntu-latest=-self-hosted", "--container-daemon-socket", "-"],
      ...["--action-cache-path", join(home, "work"), "--action-offline-mode"],
      ...pairs("--local-repository", places),
      ...["--cache-server-addr", "127.0.0.1", "--cache-server-path", join(home, "cache")],
      ...["--artifact-server-addr", "127.0.0.1"],
      ...pairs("--env", { GITHUB_API_URL: github.url, GITHUB_REPOSITORY: "acme/app" }),
      // Without a token, act would ask gh for the developer's own.
      ...pairs("-s", { GITHUB_TOKEN: "workflow-token", ...secrets }),
    ];
    const env = { PATH: `${join(home, "bin")}:${process.env.PATH}`, HOME: home, ACT_DISABLE_VERSION_CHECK: "1" };
    const { status, stdout, stderr } = await run("act", args, { cwd: repository.directory, env });
    const records = stdout.split("\n").flatMap((line) => (line.startsWith("{") ? [JSON.parse(line)] : []));
    return { status, records, log: `${records.map(({ msg }) => msg.trimEnd()).join("\n")}\n${stderr}` };
  };
}
