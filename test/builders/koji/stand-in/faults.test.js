import { describe, expect, onTestFinished, test } from "vitest";
import { hubClient, keywords } from "../../../support/hub/client.js";
import { startHub } from "../../../support/hub/index.js";
import { RECORDED_WORLD, recorded } from "./recording.js";

const D = "module-demo-1-x-4220261222000001-c0ffee42";
const B = `${D}-build`;
const DIST = ".module+f42+20261222000001+a2458e9d";
const FAULTS = recorded("faults.jsonl");
const IMPORT = FAULTS.find(({ about }) => about === "CG import of an existing NVR").params[0];
const source = (name) => `git+https://src.example.test/rpms/${name}?#${"1".repeat(40)}`;
const upload = (client, directory, name) => client.call("uploadFile", directory, name, 2, null, 0, "aGk=");

/** A hub in the state in which the faults were recorded. */
async function recordedHub() {
  const hub = await startHub({ ...RECORDED_WORLD, taskTime: 0 });
  onTestFinished(hub.close);
  hub.addUser("probe", { password: "secret" });
  hub.addUser("root", { password: "secret", perms: ["admin"] });
  for (const tag of [D, B]) hub.addTag(tag, { arches: "i686 x86_64", perm: "tag" });
  hub.addTag("module-one");
  const [link] = FAULTS.find(({ about }) => about === "two parents with one priority").params[1];
  hub.call("setInheritanceData", B, [{ ...link, parent_id: 1 }]);
  hub.call("createBuildTarget", D, B, D);
  hub.seedBuild({ name: "module-build-macros", dist: DIST, tags: [B] });
  for (const group of ["build", "srpm-build"]) hub.call("groupPackageListAdd", B, group, "module-build-macros");
  for (const name of ["libfoo", "helper"]) hub.seedBuild({ name, dist: DIST, tags: [D, B] });

  hub.fail("broken");
  const as = (user) => hubClient(hub.url).login(user, "secret");
  return { hub, as, client: await as(hub.user) };
}

async function heldTask({ hub, client }) {
  const { reached } = hub.hold("slow");
  await client.call("build", source("slow"), D, { skip_tag: true });
  return reached;
}

async function importBuild({ client }, build = {}, token = null) {
  await upload(client, "mbs/first", "modulemd.txt");
  await client.call("CGImport", { ...IMPORT, build: { ...IMPORT.build, ...build } }, "mbs/first", token);
}

const reserve = ({ client }) =>
  client.call("CGInitBuild", "module-build-service", { name: "cgt", version: "1", release: "40" });
const onTask = async (id) => ({ params: [await id] });
const asUser =
  (user) =>
  async ({ as }) => ({ client: await as(user) });
const anonymous = ({ hub }) => ({ client: hubClient(hub.url) });
const firstOnce = async ({ client }, { method, params }) => void (await client.call(method, ...params));

async function withSameNumber(world, fault) {
  await firstOnce(world, fault);
  world.client.callnum -= 1;
}

/** What leads up to a fault, by the start of its description. It may give another `client` or other `params`. */
const PREPARATIONS = {
  "tag a blocked package": ({ hub }) => void hub.call("packageListBlock", B, "helper"),
  "tag protected by 'admin'": ({ hub }) => void hub.call("editTag2", "module-one", keywords({ perm: "admin" })),
  "tag a failed build": async ({ client }) =>
    void (await client.finished(await client.call("build", source("broken"), D, { skip_tag: true }))),
  "result of an unfinished task": (world) => onTask(heldTask(world)),
  "same NVR is being built": async (world) => void (await heldTask(world)),
  "cancel another user's task": async (world) => ({
    ...(await onTask(heldTask(world))),
    client: await world.as("probe"),
  }),
  async "result of a canceled task"(world) {
    const id = await heldTask(world);
    await world.client.call("cancelTask", id);
    return onTask(id);
  },
  "SRPM build by a non-admin": ({ hub }) => hub.set({ srpmPolicy: false }),
  "upload the same file twice": firstOnce,
  "upload data sent as": (_, { params }) => ({ params: [...params.slice(0, -1), Buffer.from("hi")] }),
  "upload into another user's": async ({ as }) => void (await upload(await as("probe"), "cli-build/1.a", "a.txt")),
  "upload without login": anonymous,
  "CG import of an existing NVR": (world) => importBuild(world),
  "CG not granted, even": asUser("root"),
  "CG not granted": asUser("probe"),
  "CG file with an unknown": async ({ client }, { params }) => void (await upload(client, params[1], "modulemd.nope")),
  "module build not in the package list": (world) => importBuild(world),
  "NVR already reserved": firstOnce,
  "CG import of a reserved NVR": async (world) => void (await reserve(world)),
  async "CG import with the token"(world, { params: [metadata, directory] }) {
    const { build_id, token } = await reserve(world);
    await world.client.call("cancelBuild", build_id);
    return { params: [{ ...metadata, build: { ...metadata.build, build_id } }, directory, token] };
  },
  async "reserve a finished NVR"(world) {
    const { build_id, token } = await reserve(world);
    await importBuild(world, { release: "40", build_id }, token);
  },
  async "missing permission"(world, { method }) {
    if (method === "packageListBlock") world.hub.call("packageListAdd", "module-one", "libfoo", "admin");
    if (method === "untagBuild") await importBuild(world);
    return asUser("probe")(world);
  },
  "not logged in": anonymous,
  // The recording has its passwords blanked.
  "wrong password": (world) => ({ ...anonymous(world), params: ["modbuilder", "wrong"] }),
  "login while logged in": () => ({ params: ["modbuilder", "secret"] }),
  "sslLogin without a certificate": anonymous,
  "replayed callnum": withSameNumber,
  async "callnum lower"({ client }) {
    client.callnum = 5;
    await client.call("createTag", "module-cn");
    client.callnum = 4;
  },
  "one entry of a multiCall": ({ hub }) => void hub.addTag("module-cn"),
  "session used from another": ({ hub }) => hub.moveSessions(),
  "expired session": ({ hub }) => hub.expireSessions(),
  "session after logout": async ({ client }) => void (await client.call("logout")),
  "another session of the same user": async ({ as }) => void (await (await as("modbuilder")).call("exclusiveSession")),
  async "two runs of one module build"(world, fault) {
    if (fault.method === "createTag") return firstOnce(world, fault);
    world.hub.set({ raceWindow: Infinity });
    await heldTask(world);
    return onTask(world.client.finished(await world.client.call("build", source("slow"), D, { skip_tag: true })));
  },
};

async function provoke(world, fault) {
  const [, prepare] = Object.entries(PREPARATIONS).find(([start]) => fault.about.startsWith(start)) ?? [];
  const { client = world.client, params = fault.params } = (await prepare?.(world, fault)) ?? {};
  const [, starter, startArguments] = /raised by the task that (\w+)\((.*)\) started/.exec(fault.about) ?? [];
  if (starter) {
    const id = await client.finished(await client.call(starter, ...JSON.parse(`[${startArguments}]`)));
    return (await client.attempt(fault.method, id)).fault;
  }
  if (fault.method === "CGImport") await upload(client, params[1], "modulemd.txt");
  const reply = await client.attempt(fault.method, ...params);
  return fault.about.startsWith("one entry") ? reply.result[1] : reply.fault;
}

/** Without ids, and without what the recording's own builder and packages put into the text. */
const comparable = (text) =>
  text
    .replace(/(id=|[Tt]ask |task_id': |pkg_id': |session "?|call |build ID )\d+/g, "$1N")
    .replace(/\)=\(.*\) already/, ")=(...) already")
    .replace(/\w+ exited with status 1; see build.log.*/, "failed");

describe("a fault recorded on a real hub has the same code and text", () => {
  test.each(FAULTS.map((fault, index) => [index + 1, fault.method, fault.about.slice(0, 60), fault]))(
    "line %i, %s: %s",
    async (_line, _method, _about, fault) => {
      const actual = await provoke(await recordedHub(), fault);
      expect([actual?.faultCode, comparable(actual?.faultString ?? "")]).toEqual([
        fault.faultCode,
        comparable(fault.faultString),
      ]);
    },
  );
});
