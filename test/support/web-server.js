import { readFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An HTTP server on loopback until the current test ends. `requests` gathers what it was asked. */
export async function webServer(answer, create = createServer) {
  const requests = [];
  const server = create((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    answer(request, response, requests.length);
  });
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const { port } = server.address();
  return { server, requests, port, url: `http://127.0.0.1:${port}` };
}

/** Serves a directory's files, and a listing page for a directory. */
export function fileServer(directory) {
  return webServer((request, response) => {
    try {
      response.end(readFileSync(join(directory, decodeURIComponent(new URL(request.url, "http://x").pathname))));
    } catch (error) {
      if (error.code === "EISDIR") response.end("<!DOCTYPE html><title>Index of /</title>");
      else response.writeHead(404).end();
    }
  });
}

/** A proxy that passes requests and tunnels on to ports of the loopback address. */
export async function proxyServer() {
  const proxy = await webServer((request, response) => {
    const { port, pathname, search } = new URL(request.url);
    const options = { host: "127.0.0.1", port, path: pathname + search, method: request.method };
    const onward = forward({ ...options, headers: request.headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    request.pipe(onward.on("error", () => response.destroy()));
  });
  proxy.server.on("connect", (request, client) => {
    proxy.requests.push({ url: request.url, headers: request.headers });
    const target = connect(Number(request.url.split(":").at(-1)), "127.0.0.1", () => {
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      target.pipe(client).pipe(target);
    });
    target.on("error", () => client.destroy());
    client.on("error", () => target.destroy()).on("close", () => target.destroy());
  });
  return proxy;
}
