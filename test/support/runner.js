import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { scratchDirectory } from "./files.js";
import { runtimeToken, startGitHub } from "./github/github.js";
import { ACTION } from "./programs.js";

const REPOSITORY = { full_name: "acme/app", default_branch: "main" };

export function push(ref = "refs/heads/main", payload = {}) {
  return { name: "push", ref, payload: { ref, repository: REPOSITORY, ...payload } };
}

export function pullRequest({ base = "main", baseSha, headSha = "c".repeat(40), from = "acme/app", name } = {}) {
  const pull_request = {
    number: 7,
    base: { ref: base, sha: baseSha, repo: REPOSITORY },
    head: { ref: "topic", sha: headSha, repo: { full_name: from } },
  };
  const payload = { number: 7, pull_request, repository: REPOSITORY };
  return name ? { name, ref: "refs/heads/main", payload } : { name: "pull_request", ref: "refs/pull/7/merge", payload };
}

export function mergeGroup({ base = "main", baseSha } = {}) {
  const ref = `refs/heads/gh-readonly-queue/${base}/pr-7-${baseSha}`;
  const merge_group = { base_ref: `refs/heads/${base}`, base_sha: baseSha, head_ref: ref };
  return { name: "merge_group", ref, payload: { merge_group, repository: REPOSITORY } };
}

/** The stand-in for GitHub, closed when the current test ends. */
export async function testGitHub(known) {
  const github = await startGitHub(known);
  onTestFinished(github.close);
  return github;
}

/**
 * Starts the bundled Action as a runner does. `finished` gives what a runner would gather from it, and `post()` in
 * that runs the `post` step. With `cache`, the job has the stand-in's cache and artifacts.
 */
export function startAction(workspace, job) {
  const { github, inputs = {}, event = push(), cache = false, temp = scratchDirectory(), env = {} } = job;
  const files = scratchDirectory({ output: "", state: "", summary: "", event: JSON.stringify(event.payload) });
  const refs = [event.ref, `refs/heads/${event.payload.pull_request?.base.ref ?? "main"}`, "refs/heads/main"];
  const child = spawn(process.execPath, [join(dirname(ACTION), job.entry ?? "index.js")], {
    cwd: workspace,
    env: {
      PATH: process.env.PATH,
      HOME: temp,
      RUNNER_TEMP: temp,
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: "acme/app",
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: "https://github.localhost",
      GITHUB_RUN_ID: "1",
      GITHUB_EVENT_NAME: event.name,
      GITHUB_REF: event.ref,
      GITHUB_EVENT_PATH: join(files, "event"),
      GITHUB_OUTPUT: join(files, "output"),
      GITHUB_STATE: join(files, "state"),
      GITHUB_STEP_SUMMARY: join(files, "summary"),
      ...(cache && {
        ACTIONS_RESULTS_URL: github.url,
        ACTIONS_CACHE_SERVICE_V2: "true",
        ACTIONS_RUNTIME_TOKEN: runtimeToken(refs),
      }),
      ...inputVariables({ "github-token": "workflow-token", ...inputs }),
      ...env,
    },
  });
  onTestFinished(() => child.kill("SIGKILL"));
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (log += text));
  const read = (name) => readFileSync(join(files, name), "utf8");
  const state = () => valuesIn(read("state"));
  const finished = once(child, "close").then(([code, signal]) => {
    const outputs = valuesIn(read("output"));
    const saved = variables(state(), (name) => `STATE_${name}`);
    return {
      status: code ?? signal,
      log,
      outputs,
      summary: read("summary"),
      annotations: annotationsIn(log),
      report: outputs["report-file"] && JSON.parse(readFileSync(outputs["report-file"], "utf8")),
      post: () => runAction(workspace, { ...job, entry: "post.js", temp, env: { ...env, ...saved } }),
    };
  });
  return { child, state, finished };
}

export function runAction(workspace, job) {
  return startAction(workspace, job).finished;
}

export function inputVariables(inputs) {
  return variables(inputs, (name) => `INPUT_${name.toUpperCase()}`);
}

function variables(values, nameOf) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [nameOf(name), value]));
}

function valuesIn(text) {
  return Object.fromEntries(
    [...text.matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
}

function annotationsIn(log) {
  return [...log.matchAll(/^::(error|warning|notice) ?(.*?)::(.*)$/gm)].map(([, severity, properties, message]) => ({
    severity,
    ...Object.fromEntries([...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, value])),
    message: decodeURIComponent(message),
  }));
}
