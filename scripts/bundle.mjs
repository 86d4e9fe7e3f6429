// Rebuilds dist/ from nothing, so that a chunk that is no longer made does not linger.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { minify } from "terser";

const NCC = "node_modules/@vercel/ncc/dist/ncc/cli.js";

function bundle(entry) {
  const flags = ["--no-cache", "--quiet", "--target", "es2022", "--license", "licenses.txt"];
  return promisify(execFile)(process.execPath, [NCC, "build", `src/${entry}/main.ts`, "-o", `dist/${entry}`, ...flags]);
}

rmSync("dist", { recursive: true, force: true });
await Promise.all(["cli", "action"].map(bundle));

// Parsing is a good part of the CLI's time, and ncc would minify only its entry. The Action stays as it is: the cache
// toolkit compares class names.
for (const name of readdirSync("dist/cli").filter((file) => file.endsWith(".js"))) {
  const options = { module: true, compress: false, keep_classnames: true, keep_fnames: true };
  writeFileSync(`dist/cli/${name}`, (await minify(readFileSync(`dist/cli/${name}`, "utf8"), options)).code);
}

// The step and its `post` step each have an entry, and share the code behind them.
renameSync("dist/action/index.js", "dist/action/bundle.js");
for (const [file, name] of Object.entries({ "index.js": "main", "post.js": "post" })) {
  writeFileSync(`dist/action/${file}`, `import { ${name} } from "./bundle.js";\n\nawait ${name}();\n`);
}
