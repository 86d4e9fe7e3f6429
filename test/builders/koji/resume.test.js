import { spawn } from "node:child_process";
import { once } from "node:events";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startHub } from "../../support/hub/index.js";
import { CLI } from "../../support/programs.js";
import { builtComponents, modulemd, moduleProject, testHub } from "../../support/project.js";

const COMPONENTS = { lib: { buildroot: true }, util: {}, app: { buildorder: 10 } };
const DATA = { xmd: { mbs_options: { blocked_packages: ["lib"] } }, profiles: { buildroot: { rpms: ["lib"] } } };
const ONE_TASK_EACH = ["app", "lib", "module-build-macros", "util"];
const AT_ONCE = 6;

/** Components at fixed commits, so that the many runs start no git server. */
function pinnedProject() {
  const pinned = Object.entries(COMPONENTS).map(([name, fields], i) => [
    name,
    { ...fields, ref: `${i + 1}`.repeat(40) },
  ]);
  const settings = { "rpms-default-repository": "https://git.example.com/rpms/" };
  return moduleProject({ components: Object.fromEntries(pinned), data: DATA, settings });
}

/** A log that acts on each line with this start. */
function logWith(start, act) {
  return { stage() {}, progress() {}, finish() {}, info: (line) => line.startsWith(start) && act() };
}

/** Builds on a new hub whose `nth` write goes wrong. After a cut, nothing more of that run reaches the hub. */
async function buildWithMishap(project, hubOptions, nth, mishap) {
  const cut = new AbortController();
  const writes = [];
  let isDead = false;
  const onRequest = ({ isWrite, methods }) => {
    if (isDead) return 400;
    if (!isWrite || writes.push(methods) !== nth) return "go";
    if (mishap === "reply lost") return "drop";
    isDead = true;
    cut.abort();
    return mishap === "cut before" ? "reset" : "drop";
  };
  const hub = await startHub({ ...hubOptions, onRequest });
  try {
    let result = await project.build(hub, {}, { signal: cut.signal });
    if (isDead) {
      hub.set({ onRequest: undefined });
      result = await project.build(hub);
    }
    await hub.idle();
    const { repos, tasks } = hub.counts();
    const outcome = {
      errors: result.errors,
      end: result.record.state,
      tasks: builtComponents(hub).toSorted(),
      tagTasks: tasks.tagBuild,
      repos,
    };
    return { outcome, writes, state: hub.snapshot() };
  } finally {
    await hub.close();
  }
}

describe.each([
  ["every write", "1.35.3", () => true, 20],
  // An older hub differs only in how repositories are made.
  ["every newRepo of an older hub", "1.34.0", (methods) => methods.includes("newRepo"), 3],
])("%s in turn ends in the same hub state, with one task a component", (_, version, isSwept, fewest) => {
  test.each(["cut before", "cut after", "reply lost"])("%s", { timeout: 600_000 }, async (mishap) => {
    const project = pinnedProject();
    const clean = await buildWithMishap(project, { version }, 0);
    // The seed varies how long tasks take, and so what is under way at each cut.
    const taskTimes = fc.sample(fc.integer({ min: 0, max: 12 }), { seed: 4, numRuns: clean.writes.length });
    const queue = taskTimes.map((taskTime, i) => ({ taskTime, nth: i + 1 })).filter((_, i) => isSwept(clean.writes[i]));
    expect(queue.length).toBeGreaterThanOrEqual(fewest);
    const work = async () => {
      for (let next = queue.shift(); next; next = queue.shift()) {
        const { nth, taskTime } = next;
        const { outcome, state } = await buildWithMishap(project, { version, taskTime }, nth, mishap);
        expect({ nth, ...outcome }).toEqual({ nth, ...clean.outcome, errors: [], tasks: ONE_TASK_EACH, repos: 3 });
        expect(state).toEqual(clean.state);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  });
});

describe("a hub in trouble", () => {
  test.each([
    ["resets", () => "reset"],
    ["answers 503", () => 503],
    ["is offline", () => "offline"],
    ["expires the session", (hub) => hub.expireSessions()],
    ["sees a new address", (hub) => hub.moveSessions()],
  ])("that %s now and then does not stop the build", async (_, trouble) => {
    const hub = await testHub({ onRequest: ({ number }) => (number % 9 === 0 ? trouble(hub) : "go") });
    const { errors, record } = await pinnedProject().build(hub);
    expect([errors, record.state, builtComponents(hub).toSorted()]).toEqual([[], "ready", ONE_TASK_EACH]);
  });
});

describe("two runs at once", () => {
  /** An `onRequest` that holds the first such call back until the second comes. */
  function together(isMeant) {
    const waiting = [];
    const meet = (go) => waiting.push(go) >= 2 && waiting.map((each) => each());
    return ({ calls }) => (calls.some(isMeant) ? new Promise(meet) : "go");
  }

  test.each([0, 50])("both finish with one set of builds (race window %i ms)", async (raceWindow) => {
    const project = pinnedProject();
    const [alone, shared] = [await testHub(), await testHub({ raceWindow })];
    await project.build(alone);
    const runs = await Promise.all([project.build(shared), project.build(shared)]);
    expect(runs.map(({ errors, record }) => [errors, record.state])).toEqual([
      [[], "ready"],
      [[], "ready"],
    ]);
    expect(shared.snapshot()).toEqual(alone.snapshot());
  });

  test("both may lift a block at the same moment", async () => {
    const lifts = ({ method, params }) => method === "packageListAdd" && params[3]?.force;
    const hub = await testHub({ onRequest: together(lifts) });
    const project = pinnedProject();
    const runs = await Promise.all([project.build(hub), project.build(hub)]);
    expect(runs.map(({ errors }) => errors)).toEqual([[], []]);
    expect(hub.requests.filter(({ calls }) => calls.some(lifts))).toHaveLength(2);
  });

  test("the loser of a collision builds after all when the winner's task is cancelled", async () => {
    const hub = await testHub();
    const project = pinnedProject();
    const held = hub.hold("app");
    const startsApp = ({ method, params }) => method === "build" && params[2].mbs_artifact_name === "app";
    hub.set({ onRequest: together(startsApp) });
    const cancels = [new AbortController(), new AbortController()];
    const runs = cancels.map(({ signal }, i) =>
      project.build(hub, {}, { signal, log: logWith("app: following", () => cancels[1 - i].abort()) }),
    );
    await Promise.race(runs);
    held.release();
    expect((await Promise.all(runs)).map(({ status }) => status).toSorted()).toEqual([0, 130]);
  });

  test("a cancel spares the task that the run only adopted", async () => {
    const hub = await testHub();
    const project = pinnedProject();
    const held = hub.hold("app");
    const first = project.build(hub);
    await held.reached;
    const cancel = new AbortController();
    const log = logWith("app: following", () => cancel.abort());
    expect((await project.build(hub, {}, { signal: cancel.signal, log })).status).toBe(130);
    held.release();
    expect((await first).record.state).toBe("ready");
    expect(builtComponents(hub).toSorted()).toEqual(ONE_TASK_EACH);
  });

  test("a run whose adopted task is cancelled by its owner makes its own", async () => {
    const hub = await testHub();
    const project = pinnedProject();
    const held = hub.hold("app");
    const cancel = new AbortController();
    const first = project.build(hub, {}, { signal: cancel.signal });
    await held.reached;
    const log = logWith("app: following", () => cancel.abort());
    const second = project.build(hub, {}, { log });
    await first;
    held.release();
    expect((await second).record.state).toBe("ready");
    expect(
      hub
        .buildTasks()
        .filter(({ component }) => component === "app")
        .map(({ state }) => state),
    ).toEqual(["CANCELED", "CLOSED"]);
  });
});

describe("what an earlier run has left", () => {
  test("a build is kept whose task was cancelled after completing it", async () => {
    const hub = await testHub();
    const project = pinnedProject();
    const held = hub.hold("app", "close");
    const cancel = new AbortController();
    const first = project.build(hub, {}, { signal: cancel.signal });
    await held.reached;
    cancel.abort();
    await first;
    held.release();
    const { errors, record } = await project.build(hub);
    expect([errors, record.state, builtComponents(hub).toSorted()]).toEqual([[], "ready", ONE_TASK_EACH]);
  });

  test("a blocked package that has been built is not blocked again", async () => {
    const hub = await testHub();
    hub.seedBuild({ name: "lib", version: "0", tags: ["module-el8.10.0-build"] });
    const project = pinnedProject();
    const held = hub.hold("app", "queue");
    const cancel = new AbortController();
    const first = project.build(hub, { "keep-tasks": true }, { signal: cancel.signal });
    await held.reached;
    cancel.abort();
    const { record } = await first;
    let listed;
    const onFollowing = () => {
      listed = hub.call("listTagged", `${record.koji.tag}-build`).map(({ name }) => name);
      held.release();
    };
    await project.build(hub, {}, { log: logWith("app: following", onFollowing) });
    expect(listed).toContain("lib");
  });

  test("a component that the platform has too can be added, but only under a new version", async () => {
    const hub = await testHub();
    hub.seedBuild({ name: "lib", version: "0", tags: ["module-el8.10.0-build"] });
    const project = moduleProject();
    project.repository.commit({ "app.yaml": modulemd({ app: { buildorder: 10 } }) });
    hub.fail("app", { missing: "lib-devel" });
    expect((await project.build(hub, { "module-version": "1" })).status).toBe(1);
    hub.mend("app");
    project.repository.commit({ "app.yaml": modulemd({ lib: {}, app: { buildorder: 10 } }) });
    expect((await project.build(hub, { "module-version": "1" })).errors).toEqual([
      expect.stringContaining("differs in the components (then app, now app lib)"),
    ]);
    const { errors, record } = await project.build(hub, { "module-version": "2" });
    expect([errors, record.state]).toEqual([[], "ready"]);
  });
});

describe("ending early", () => {
  const stateOfApp = (hub) => hub.buildTasks().find(({ component }) => component === "app").state;

  async function signalled(signal, flags = []) {
    const hub = await testHub();
    const project = pinnedProject();
    const held = hub.hold("app");
    const args = [CLI, "build", "--json", "--koji-hub", hub.url, "--koji-user", hub.user, ...flags];
    const child = spawn(process.execPath, args, {
      cwd: project.directory,
      env: { PATH: process.env.PATH, KOJI_PASSWORD: hub.password },
    });
    const output = child.stdout.toArray();
    await held.reached;
    child.kill(signal);
    const [status] = await once(child, "close");
    return { hub, project, held, status, stdout: Buffer.concat(await output).toString() };
  }

  test.each(["SIGINT", "SIGTERM"])("%s cancels the run's open tasks", async (signal) => {
    const { hub, status, stdout } = await signalled(signal);
    const { builds, problems } = JSON.parse(stdout);
    expect([status, stateOfApp(hub), builds[0].state]).toEqual([130, "CANCELED", "failed"]);
    expect(problems[0].message).toBe(
      "The run was cancelled, with 1 open task of its own in Koji. Run the same command again to finish the build.",
    );
  });

  test.each([
    ["SIGINT", ["--keep-tasks"]],
    ["SIGKILL", []],
  ])("after %s %j the next run adopts the running task", async (signal, flags) => {
    const { hub, project, held } = await signalled(signal, flags);
    expect(stateOfApp(hub)).toBe("OPEN");
    held.release();
    expect((await project.build(hub)).record.state).toBe("ready");
    expect(builtComponents(hub).toSorted()).toEqual(ONE_TASK_EACH);
  });

  test("the time limit leaves the tasks running, saves the record and exits with 3", async () => {
    const hub = await testHub();
    const project = pinnedProject();
    const held = hub.hold("app");
    const cancel = new AbortController();
    const starter = project.build(hub, { "keep-tasks": true }, { signal: cancel.signal });
    await held.reached;
    cancel.abort();
    await starter;

    const { status, errors, record } = await project.build(hub, { timeout: "6s", history: "history" });
    expect([status, record.state, stateOfApp(hub)]).toEqual([3, "build", "OPEN"]);
    expect(errors).toEqual([
      "The time limit is reached. Koji's tasks go on, and nothing is lost. Run the same command again to finish the build.",
    ]);
    expect(project.repository.git("status", "--porcelain")).toBe("?? history/");
  });
});
