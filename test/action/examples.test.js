// The workflows of examples/workflows under act. Only their made-up addresses are changed, to servers on loopback.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CAN_BUILD, platformDirectory } from "../builders/local/platform.js";
import { localProject, spec } from "../builders/local/project.js";
import { actRunner, onLoopbackOnly } from "../support/act.js";
import { scratchDirectory } from "../support/files.js";
import { gitRepository } from "../support/git.js";
import { indexDocument } from "../support/index-documents.js";
import { has, ROOT } from "../support/programs.js";
import { mergeGroup, pullRequest, push, testGitHub } from "../support/runner.js";
import { fileServer } from "../support/web-server.js";
import { buildableModule } from "./module.js";

const EXAMPLES = join(ROOT, "examples/workflows");
const BOTH = ["lib CLOSED", "app CLOSED"];
const started = (name, ref) => ({ ...push(ref), name });

// act has no containers here, so the host's dnf resolves and fetches what the container's would install.
const DOCKER = `repo=\${4%%:*}; shift 9
exec dnf -y --installroot="$RUNNER_TEMP/root" --releasever=9 --forcearch=x86_64 --setopt=reposdir=/dev/null \\
  --setopt=module_platform_id=platform:el9 --repofrompath="built,$repo" --nogpgcheck --downloadonly "$@"`;
const PROGRAMS = {
  sudo: "true",
  docker: DOCKER,
  ssh: 'grep -qx the-key "$2" || exit 255; while [ "$1" != store.example.com ]; do shift; done; shift; exec sh -c "$*"',
};

// act's artifact server refuses the uploads of today's toolkit.
const uploadTo = (directory) => `inputs: {name: {}, path: {}, if-no-files-found: {}, retention-days: {}}
runs:
  using: composite
  steps:
    - {shell: sh, run: 'cp -r "\${{ inputs.path }}" "${directory}/\${{ inputs.name }}"'}
`;

async function site(platforms) {
  const module = await buildableModule(platforms);
  const github = await testGitHub();
  const files = scratchDirectory({
    "9/AppStream/modules.yaml": indexDocument("lua:5.4:1:c0ffee00", { requires: { platform: "el9" }, builtOn: "el9" }),
    "8/AppStream/modules.yaml": indexDocument("lua:5.3:1:c0ffee00"),
    "8/PowerTools/modules.yaml": indexDocument("swig:4:1:c0ffee00"),
    "modules/.keep": "",
  });
  const { url } = await fileServer(files);
  const act = actRunner(github, { programs: PROGRAMS, actions: { "actions/upload-artifact@v7": uploadTo(files) } });
  const run = async (name, event) => {
    const workflow = readFileSync(join(EXAMPLES, name), "utf8")
      .replace(/https:\/\/\w+\.example\.com\/(\d\/\w+)\/x86_64\/os\//g, `${url}/$1/modules.yaml`)
      .replaceAll("https://koji.example.com/kojihub", module.hub.url)
      .replaceAll("https://store.example.com", url)
      .replaceAll("/srv/modules", join(files, "modules"))
      .replaceAll("module-builder", module.hub.user);
    const secrets = { KOJI_PASSWORD: module.hub.password, STORE_SSH_KEY: "the-key" };
    const { status, log } = await act(module.repository, workflow, event, secrets);
    expect(status, log).toBe(0);
    return log;
  };
  return { ...module, github, files, run };
}

/** Builds twice. act has no containers here, so the host's own programs stand in for those that a workflow installs. */
async function localTrial(name, { skip }) {
  skip(!CAN_BUILD);
  const project = localProject({ lib: {}, app: { needs: ["lib"], buildorder: 1 } });
  const repository = gitRepository(
    { ".github/modbuild.yml": "platforms: {el8: {}}\n" },
    { directory: project.directory },
  );
  const [{ url }, files] = [await fileServer(platformDirectory()), scratchDirectory()];
  const programs = { sudo: "true", dnf: "true" };
  const act = actRunner(await testGitHub(), { programs, actions: { "actions/upload-artifact@v7": uploadTo(files) } });
  const workflow = readFileSync(join(EXAMPLES, name), "utf8")
    .replace(/^ {4}container:\n(?: {6}.*\n)+/m, "")
    .replace(/https:\/\/mirror\S+/g, url)
    .replace(/builder: \w+/, "builder: bubblewrap\n          sources: rpms");
  const compiled = async () => {
    const { status, log } = await act(repository, workflow, push());
    expect(status, log).toBe(0);
    return log.match(/\w+(?=: built \w+-\d)/g);
  };
  expect(await compiled()).toEqual(["lib", "app"]);
  rmSync(join(files, "repository"), { recursive: true });
  repository.commit({ "rpms/app/app.spec": spec("app", { version: "2", needs: ["lib"] }) });
  expect(await compiled()).toEqual(["app"]);
  expect((await project.dnf(["module", "install", "app:main"], join(files, "repository"))).made("app")).toBe(
    "app-2[lib-1[]]",
  );
}

const TRIALS = {
  "local.yml": localTrial,
  // Mock cannot change users in this namespace, so bubblewrap builds here too.
  "local-mock.yml": localTrial,

  async "module.yml"(name) {
    const { run, repository, github, tasks } = await site();
    const baseSha = repository.head();
    repository.git("switch", "-qc", "topic");
    await run(name, pullRequest({ baseSha, headSha: repository.commit() }));
    await run(name, mergeGroup({ baseSha }));
    expect(await run(name, started("workflow_dispatch", "refs/heads/topic"))).toContain("topic is only planned");
    expect([github.comments.length, tasks()]).toEqual([1, []]);
    repository.git("switch", "-q", "main");
    await run(name, push());
    expect(tasks()).toEqual(BOTH);
  },

  async "matrix.yml"(name) {
    const { run, tasks } = await site(["el8", "el9"]);
    const log = await run(name, push());
    expect(log.match(/### ✅ `app:1`: 1 context, 2 of 2 components built/g), log).toHaveLength(2);
    expect(tasks().sort()).toEqual([...BOTH, ...BOTH].sort());
  },

  async "scratch.yml"(name) {
    const { run, repository, github, tasks, hub } = await site();
    hub.set({ srpmPolicy: "any" });
    const labelled = (label, from) => {
      const event = pullRequest({ baseSha: repository.head(), headSha: repository.head(), from });
      event.payload.pull_request.labels = [{ name: "scratch-build" }, { name: "other" }];
      return { ...event, payload: { ...event.payload, action: "labeled", label: { name: label } } };
    };
    await run(name, labelled("other"));
    expect(await run(name, labelled("scratch-build", "someone/app"))).toContain("so it is only planned");
    expect(tasks()).toEqual([]);
    await run(name, labelled("scratch-build"));
    expect([tasks(), github.comments]).toMatchObject([BOTH, [{ body: expect.stringContaining("(scratch)") }]]);
  },

  async "index.yml"(name) {
    const { run, files } = await site();
    await run(name, started("schedule"));
    const index = gunzipSync(readFileSync(join(files, "module-index"))).toString();
    expect(index.match(/(?<=name: ).*/g)).toEqual(["lua", "swig"]);
  },

  async "nightly.yml"(name, { skip }) {
    skip(!["dnf", "createrepo_c", "rsync"].every(has));
    const { run, repository, files, tasks } = await site();
    const source = readFileSync(join(repository.directory, "app.yaml"), "utf8");
    repository.commit({ "app.yaml": source.replace('stream: "1"', "profiles: {common: {rpms: [app]}}") });
    const log = await run(name, started("schedule"));
    expect(log).toMatch(/Installing group\/module packages:\s+app +x86_64/);
    expect([tasks(), readdirSync(join(files, "modules/contexts"))]).toEqual([BOTH, [expect.stringContaining("app")]]);
    repository.git("switch", "-qc", "topic");
    expect(await run(name, started("workflow_dispatch", "refs/heads/topic"))).not.toContain("app:");
  },
};

onLoopbackOnly(fileURLToPath(import.meta.url), () => {
  test.for(readdirSync(EXAMPLES))("%s", { timeout: 180_000 }, (name, context) => TRIALS[name](name, context));
});
