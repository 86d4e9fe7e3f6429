import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { FOLDER_OF, KINDS } from "../../src/history/store/build-files.js";
import { stagedName } from "../../src/history/store/staging.js";
import { scratchDirectory } from "./files.js";
import { webServer } from "./web-server.js";

export const BUILT = "2024-01-02T03:04:05.000Z";

export const digestOf = (content, algorithm = "sha256") => createHash(algorithm).update(content).digest("hex");

/** A finished build's files, from their paths and content. As with Koji, their SHA-256 is not known in advance. */
export function buildWith(nsvc, contents) {
  const fetched = [];
  const files = Object.entries(contents).map(([path, content]) => ({
    path,
    kind: KINDS.find((kind) => path.startsWith(`${FOLDER_OF[kind]}/`)),
    arches: /\.(x86_64|aarch64)\./.exec(path)?.slice(1) ?? [],
    modified: BUILT,
    size: Buffer.byteLength(content),
    md5: digestOf(content, "md5"),
  }));
  const fetch = async (wanted, directory) => {
    for (const file of wanted) writeFileSync(join(directory, stagedName(file)), contents[file.path]);
    fetched.push(...wanted.map(({ path }) => path));
  };
  return { nsvc, place: "Koji", kinds: KINDS, files, fetch, fetched };
}

/** A static server that lists no directory. `intercept` may answer a request itself, and then returns true. */
export async function serveDirectory(directory) {
  const site = { requests: [], intercept: undefined };
  const { url } = await webServer((request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    const start = Number(/^bytes=(\d+)-$/.exec(request.headers.range ?? "")?.[1] ?? 0);
    site.requests.push({ path, start });
    try {
      const bytes = readFileSync(join(directory, path));
      if (site.intercept?.(path, bytes, response)) return;
      const range = { "content-range": `bytes ${start}-${bytes.length - 1}/${bytes.length}` };
      response.writeHead(start ? 206 : 200, start ? range : {}).end(bytes.subarray(start));
    } catch {
      response.writeHead(404).end();
    }
  });
  return Object.assign(site, { url });
}

/** The real rsync daemon, serving `directory`. Gives its location. */
export async function rsyncDaemon(directory) {
  const owner = process.getuid() === 0 ? "uid = 0\ngid = 0\n" : "";
  const settings = `use chroot = no\nreverse lookup = no\n${owner}[all]\npath = ${directory}\nread only = no\n`;
  const config = join(scratchDirectory({ "rsyncd.conf": settings }), "rsyncd.conf");
  const server = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => {
    spawn("rsync", ["--daemon", `--config=${config}`], { stdio: [socket, socket, "ignore"] });
    socket.destroy();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return `rsync://127.0.0.1:${server.address().port}/all`;
}
