import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { removeTree } from "../../../src/builders/local/package/work-directory.ts";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { ROOT, run } from "../../support/programs.js";
import { CAN_BUILD, platformDirectory } from "./platform.js";

test.skipIf(!CAN_BUILD)(
  "the README's first command runs the program, and after an edit compiles only that",
  async () => {
    const directory = scratchDirectory();
    onTestFinished(() => removeTree(join(directory, ".cache")));
    const filter = (path) => !["platform", "modbuild-result"].includes(basename(path));
    cpSync(join(ROOT, "examples/greeter"), directory, { recursive: true, filter });
    symlinkSync(platformDirectory(), join(directory, "platform"));
    const example = async () => {
      const env = { PATH: process.env.PATH, HOME: directory };
      const { stdout, stderr } = await run(join(ROOT, "scripts/example"), [directory], { env });
      return [stderr.match(/\w+(?=: built)/g), stdout.trim().split("\n").at(-1)];
    };
    expect(await example()).toEqual([["words", "libgreet", "greeter"], "Hello, module!"]);
    writeFiles(directory, { "rpms/greeter/greeter.c": '#include <greet.h>\nint main(void) { greet("you"); }\n' });
    expect(await example()).toEqual([["greeter"], "Hello, you!"]);
  },
  400_000,
);
