import { expect, onTestFinished, test } from "vitest";
import { Remotes } from "../../../src/system/git/remotes.js";
import { InputError, ServiceError } from "../../../src/system/problems/failure.js";
import { gitRepository } from "../../support/git.js";
import { testHost } from "../../support/host.js";
import { webServer } from "../../support/web-server.js";

function openRemotes(host = testHost("/nonexistent")) {
  const remotes = new Remotes(host);
  onTestFinished(() => remotes.close());
  return remotes;
}

async function answering(status) {
  const { url, requests } = await webServer((_request, response) => response.writeHead(status).end());
  return { url: `${url}/a.git`, requests };
}

test("resolves branches, tags and commits", async () => {
  const repository = gitRepository();
  const first = repository.head();
  repository.git("tag", "--annotate", "--message=v1", "v1");
  repository.git("tag", "main");
  const second = repository.commit();
  const remotes = openRemotes();
  const refs = ["main", "HEAD", "v1", "refs/tags/v1", first.slice(0, 8)];
  const commits = await Promise.all(refs.map((ref) => remotes.resolve(repository.url, ref)));
  expect(commits).toEqual([second, second, first, first, first]);
  expect(await remotes.resolve("file:///nonexistent", first.toUpperCase())).toBe(first);
});

test("names what is missing", async () => {
  const { url } = gitRepository();
  const remotes = openRemotes();
  await expect(remotes.resolve(url, "mian")).rejects.toThrow(
    `${url} has no branch or tag "mian". Did you mean "main"?`,
  );
  await expect(remotes.resolve(url, "master")).rejects.toThrow("Set the ref to one that it has: main.");
  await expect(remotes.resolve(url, "abcdef1")).rejects.toThrow("no single commit that starts so");
  await expect(remotes.resolve(`${url}/x`, "main")).rejects.toThrow(InputError);
  await expect(remotes.readFile(url, "1".repeat(40), "a")).rejects.toThrow("has no commit 1111");
});

test.each([
  [401, InputError, 1],
  [404, InputError, 1],
  [503, ServiceError, 2],
])("a server that answers %i", async (status, kind, tries) => {
  const server = await answering(status);
  await expect(openRemotes().resolve(server.url, "main")).rejects.toThrow(kind);
  expect(server.requests).toHaveLength(tries);
});

test("the checkout's credentials stay with the checkout", async () => {
  const server = await answering(404);
  const checkout = gitRepository();
  checkout.git("config", "http.extraheader", "Authorization: basic c2VjcmV0");
  const host = testHost(checkout.directory);
  const remotes = openRemotes({ ...host, env: { ...host.env, GIT_DIR: `${checkout.directory}/.git` } });
  await expect(remotes.resolve(server.url, "main")).rejects.toThrow(InputError);
  await expect(remotes.readFile(server.url, "1".repeat(40), "a")).rejects.toThrow(InputError);
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
});

test.each([
  ["filters", ["uploadpack.allowFilter", "true"], "2"],
  ["hands out only its refs", ["uploadpack.allowFilter", "false"], "0"],
])("reads an old commit's file from a server that %s", async (_name, setting, protocol) => {
  const repository = gitRepository({ "a/b": "old" });
  const first = repository.head();
  repository.commit({ "a/b": "new" });
  repository.git("config", ...setting);
  const config = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "protocol.version", GIT_CONFIG_VALUE_0: protocol };
  const remotes = openRemotes(testHost("/nonexistent", { env: { PATH: process.env.PATH, ...config } }));
  expect(String(await remotes.readFile(repository.url, first, "a/b"))).toBe("old");
  expect(await remotes.readFile(repository.url, first, "c")).toBeUndefined();
});
