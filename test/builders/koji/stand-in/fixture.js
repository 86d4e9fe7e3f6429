import { onTestFinished } from "vitest";
import { hubClient } from "../../../support/hub/client.js";
import { startHub } from "../../../support/hub/index.js";

export const TAG = "module-m";
export const BUILD_TAG = "module-m-build";
export const remote = (name) => `git+https://src.example.test/rpms/${name}?#${"1".repeat(40)}`;

/** A hub with the target TAG, whose build tag inherits the platform and has a repo, and a client that is logged in. */
export async function hubWithTarget(options) {
  const hub = await startHub({ taskTime: 0, ...options });
  onTestFinished(hub.close);
  hub.addTag(TAG);
  hub.addTag(BUILD_TAG, { parent: "module-el8.10.0-build" });
  hub.call("createBuildTarget", TAG, BUILD_TAG, TAG);
  const client = await hubClient(hub.url).login(hub.user, hub.password);
  const regenerate = () => client.task("newRepo", BUILD_TAG);
  await regenerate();
  const submit = (source, opts) => client.call("build", source, TAG, { skip_tag: true, ...opts });
  const build = async (source) => {
    const id = await client.finished(await submit(source));
    await client.call("getTaskResult", id);
    return hub.buildTasks().find((task) => task.id === id).nvr;
  };
  return { hub, client, regenerate, submit, build };
}
