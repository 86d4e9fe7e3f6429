#!/usr/bin/env node
import { codeOf } from "../problems/failure.js";
import { runCli } from "./run-cli.js";

const cancel = new AbortController();
// Only once: a second Ctrl-C ends the program at once, without waiting for Koji.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => cancel.abort());

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    // A reader such as `head` may leave early.
    if (codeOf(error) !== "EPIPE") throw error;
  });
}

process.exitCode = await runCli(process.argv.slice(2), cancel.signal);
