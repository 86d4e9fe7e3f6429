import { expect, onTestFinished, test } from "vitest";
import { hubClient } from "../../../support/hub/client.js";
import { startHub } from "../../../support/hub/index.js";
import { RECORDED_WORLD, recorded } from "./recording.js";

// These differ from run to run or from hub to hub, so only their type is compared.
const VARIES = /(_ts|_time|_event|_event_id|^buildtime|^buildroot_id|^payloadhash|^size|^session-id|^session-key)$/;
// Which of two parallel builds got its id first is chance, and so is the id of kojira's user.
const CHANCE = ["id", "build_id", "package_id"];

function comparable(value, key = "") {
  if (Array.isArray(value)) {
    const items = value.map((each) => comparable(each));
    return value[0]?.name
      ? items.sort((a, b) => `${a.name} ${a.version} ${a.arch}`.localeCompare(`${b.name} ${b.version} ${b.arch}`))
      : items;
  }
  if (value === null || typeof value !== "object") return VARIES.test(key) && value !== null ? typeof value : value;
  const field = ([name, each]) => [name, value.release && CHANCE.includes(name) ? typeof each : comparable(each, name)];
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name]) => !name.startsWith("krb_"))
      .map(field),
  );
}

const isPoll = ({ method, params }) => method === "multiCall" && params[0][0].methodName === "getTaskInfo";

test("two module builds recorded on a real hub get the same answers", async () => {
  const hub = await startHub(RECORDED_WORLD);
  onTestFinished(hub.close);
  const client = hubClient(hub.url);
  const steps = recorded("transcript.jsonl");
  const rpmIds = new Map();
  const holds = [];
  let repoEvent;
  let tagCreation;
  const adapt = (value) =>
    JSON.parse(JSON.stringify(value), (key, each) => {
      if (key === "rpmID") return rpmIds.get(each);
      return { event: repoEvent, createdAfter: tagCreation }[key] ?? each;
    });

  for (const [index, step] of steps.entries()) {
    const { method, params, result: expected } = step;
    const isWaiting = isPoll(step)
      ? expected.some(([task]) => task.state < 2)
      : method === "repo.checkRequest" && !expected.repo;
    if (isWaiting) continue;
    // Tasks that were submitted together wait for each other, so that their children get the later ids.
    if (method === "build") holds.push(hub.hold(params[2].mbs_artifact_name, "queue"));
    else for (const hold of holds.splice(0)) hold.release();
    if (isPoll(step) || method === "repo.checkRequest") await hub.idle();
    if (method === "login") {
      expect(comparable((await client.login(hub.user, hub.password)).session)).toEqual(comparable(expected));
      continue;
    }
    const result = await client.call(method, ...adapt(params));
    if (method === "getRepo") repoEvent = result.create_event;
    if (method === "repo.checkRequest") {
      repoEvent = result.repo.create_event;
      // The recorded poll came just before the task closed.
      for (const part of [expected.repo, expected.request]) part.task_state = result.repo.task_state;
    }
    if (method === "queryHistory") tagCreation = result.tag_config[0].create_ts;
    if (method === "getTaskResult" && expected) expected[1] = hub.call("repoInfo", expected[0]).create_event;
    if (method === "listTaggedRPMS") {
      for (const rpm of expected[0]) rpmIds.set(rpm.id, hub.call("getRPM", { ...rpm, id: null }).id);
    }
    expect.soft(comparable(result), `line ${index + 1}: ${method}`).toEqual(comparable(expected));
  }
  expect(hub.counts().tasks).toMatchObject({ build: 6, newRepo: 8 });
});
