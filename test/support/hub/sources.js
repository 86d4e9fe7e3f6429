import { execFile } from "node:child_process";
import { devNull } from "node:os";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Code, Fault } from "./faults.js";

// A real builder takes neither file:// nor git+file://. Here they stand for a git server.
export const isScmUrl = (source) => /^(git|git\+(https?|ssh|rsync|file)|file):\/\//.test(source);

export const baseName = (source) => posix.basename(source.replace(/[?#].*/, "")).replace(/\.git$/, "");

async function git(directory, ...args) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };
  try {
    return (await promisify(execFile)("git", ["-C", directory, ...args], { env })).stdout;
  } catch {
    throw new Fault(`Error running GIT command "git ${args.join(" ")}", see checkout.log for details`, Code.build);
  }
}

async function specInRepository(url, ref) {
  const directory = fileURLToPath(url);
  const names = (await git(directory, "ls-tree", "-r", "--name-only", "--end-of-options", ref)).split("\n");
  const spec = names.find((name) => /^(SPECS\/)?[^/]+\.spec$/.test(name));
  return spec ? git(directory, "show", `${ref}:${spec}`) : "";
}

/** The spec file at an SCM URL, and the URL as a build records it. No other machine is ever asked. */
export async function checkOut(source, specOf) {
  const [, repository, ref] = /^([^?#]*)[^#]*#?(.*)/.exec(source);
  if (!ref) throw new Fault(`Unable to parse SCM URL: ${source} . Could not find the fragment element.`);
  const url = repository.replace(/^git\+/, "");
  const text = specOf?.(baseName(source), ref) ?? (url.startsWith("file:") ? await specInRepository(url, ref) : "");
  return { text, source: `${repository}#${ref}` };
}
