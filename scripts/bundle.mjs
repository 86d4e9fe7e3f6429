// Rebuilds dist/ from nothing, so that a chunk that is no longer made does not linger.
import { execFile } from "node:child_process";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";

const NCC = "node_modules/@vercel/ncc/dist/ncc/cli.js";

function bundle(entry) {
  const flags = ["--no-cache", "--quiet", "--target", "es2022", "--license", "licenses.txt"];
  // Parsing is a good part of the CLI's time. The Action stays as it is: the cache toolkit compares class names.
  if (entry === "cli") flags.push("--minify");
  return promisify(execFile)(process.execPath, [NCC, "build", `src/${entry}/main.ts`, "-o", `dist/${entry}`, ...flags]);
}

rmSync("dist", { recursive: true, force: true });
await Promise.all(["cli", "action"].map(bundle));

// The step and its `post` step each have an entry, and share the code behind them.
renameSync("dist/action/index.js", "dist/action/bundle.js");
for (const [file, name] of Object.entries({ "index.js": "main", "post.js": "post" })) {
  writeFileSync(`dist/action/${file}`, `import { ${name} } from "./bundle.js";\n\nawait ${name}();\n`);
}
