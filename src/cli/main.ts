#!/usr/bin/env node
import { runCli } from "./run-cli.js";

const cancel = new AbortController();
// Only once: a second Ctrl-C ends the program at once, without waiting for Koji.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => cancel.abort());

// A lost result is reported where it is printed. Lost progress is no reason to end a build.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

process.exitCode = await runCli(process.argv.slice(2), cancel.signal);
