import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { componentRepositories, gitRepository } from "../support/git.js";
import { startHub } from "../support/hub/index.js";
import { runAction, testGitHub } from "../support/runner.js";
import { fileServer } from "../support/web-server.js";

export const SETTINGS = `platforms:
  el8: {}
  el9: {}
  el10: {}
br-stream-override-regexes: ['^release-(.+)$']
rpms-default-repository: https://git.example.com/{name}.git
modules-allow-scratch: true
`;

/** A module of two batches. Its refs are whole commits, so it plans offline. */
export function modulemd({ platforms = "el8, el9", lib = "1" } = {}) {
  return `document: modulemd
version: 2
data:
  stream: "1"
  summary: An application
  description: An application and its library.
  license:
    module: [MIT]
  dependencies:
    - buildrequires:
        platform: [${platforms}]
      requires:
        platform: [${platforms}]
  components:
    rpms:
      lib:
        rationale: The library.
        ref: "${lib.repeat(40)}"
      app:
        rationale: The application.
        ref: "${"a".repeat(40)}"
        buildorder: 1
`;
}

export function moduleRepository(files = {}) {
  return gitRepository({ "app.yaml": modulemd(), ".github/modbuild.yml": SETTINGS, ...files });
}

/** Runs the Action offline in a checkout. */
export async function check(repository, { known, inputs, ...job } = {}) {
  const github = job.github ?? (await testGitHub(known));
  return {
    github,
    ...(await runAction(repository.directory, { ...job, github, inputs: { offline: "true", ...inputs } })),
  };
}

/** The same module with a stand-in hub to build on, and components served over HTTP, since a workflow takes no `file:`. */
export async function buildableModule(platforms = ["el9"]) {
  const hub = await startHub({ platformTags: platforms.map((platform) => `module-${platform}-build`) });
  onTestFinished(hub.close);
  const directory = scratchDirectory();
  const { repositories } = componentRepositories(["lib", "app"], { directory });
  for (const [name, component] of Object.entries(repositories)) {
    component.git("update-server-info");
    symlinkSync(`${name}/.git`, join(directory, `${name}.git`));
  }
  const settings = {
    platforms: Object.fromEntries(platforms.map((platform) => [platform, { "koji-tag": `module-${platform}-build` }])),
    "rpms-default-repository": `${(await fileServer(directory)).url}/{name}.git`,
    "modules-allow-scratch": true,
  };
  const repository = moduleRepository({
    "app.yaml": modulemd({ platforms: platforms.join(", ") }).replace(/ref: .*/g, "ref: main"),
    ".github/modbuild.yml": JSON.stringify(settings),
  });
  return {
    hub,
    repository,
    components: directory,
    login: { "koji-hub": hub.url, "koji-user": hub.user, "koji-password": hub.password },
    /** Each task for a component, as "lib CLOSED". */
    tasks: () =>
      hub.buildTasks().flatMap(({ component, state }) => (component in repositories ? `${component} ${state}` : [])),
    /** A new commit in a component, and one in the module for a new version. */
    change(name) {
      repositories[name].commit({ "fix.patch": "" });
      repositories[name].git("update-server-info");
      repository.commit();
    },
  };
}
