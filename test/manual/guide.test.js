import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { removeTree } from "../../src/builders/local/package/work-directory.ts";
import { CAN_BUILD } from "../builders/local/platform.js";
import { scratchDirectory } from "../support/files.js";
import { gitRepository } from "../support/git.js";
import { builtComponents, testHub } from "../support/project.js";
import { pullRequest, push, runAction, testGitHub } from "../support/runner.js";
import { fileServer } from "../support/web-server.js";
import { guideReader, guideSections, shows } from "./guide.js";

/** Saves each file, runs each command, and compares what it prints with the block after it. */
async function follow(reader, blocks) {
  let printed;
  for (const block of blocks) {
    if (block.file) reader.save(block);
    else if (block.kind === "sh") {
      const { status, stdout, stderr } = await reader.shell(block.text);
      expect(status, stdout + stderr).toBe(0);
      printed = stdout;
    } else expect(shows(printed, block.text), `${block.text}\nis not in\n${printed}`).toBe(true);
  }
}

test.skipIf(!CAN_BUILD)(
  "the guide leads from two spec files to an installed module, a checked pull request and a build in Koji",
  async () => {
    const [github, gitServer] = [await testGitHub(), scratchDirectory()];
    const specs = {};
    const hub = await testHub({
      user: "module-builder",
      platformTags: ["module-el9-build"],
      specOf: (name) => specs[name],
    });
    const addresses = {
      "https://koji.example.com/kojihub": hub.url,
      "https://git.example.com/rpms": (await fileServer(gitServer)).url,
    };
    const reader = await guideReader(addresses, { KOJI_PASSWORD: hub.password });
    const { repository } = reader;
    const read = (path) => readFileSync(join(repository.directory, path), "utf8");
    /** Runs the last step of the reader's workflow. */
    const lastStep = (event) => {
      const workflow = read(".github/workflows/module.yml").replace(/\$\{\{ secrets.KOJI_PASSWORD }}/, hub.password);
      const inputs = parse(workflow).jobs.module.steps.at(-1).with;
      const temp = scratchDirectory();
      onTestFinished(() => removeTree(join(temp, "modbuild")));
      return runAction(repository.directory, { github, event, inputs, temp, cache: true });
    };
    const compiledBy = ({ status, log }) => [status, log.match(/\w+(?=: built \w+-\d)/g)];
    const sections = guideSections();

    await follow(reader, sections.slice(0, -1).flat());
    expect(compiledBy(await lastStep(push()))).toEqual([0, ["greeting", "hello"]]);
    const baseSha = repository.head();
    const headSha = repository.commit({
      "rpms/hello/hello.spec": read("rpms/hello/hello.spec").replace("packager", "reviewer"),
    });
    expect(compiledBy(await lastStep(pullRequest({ baseSha, headSha })))).toEqual([0, ["hello"]]);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining("rpms/hello changed") }]);

    for (const name of ["greeting", "hello"]) {
      specs[name] = read(`rpms/${name}/${name}.spec`);
      const component = gitRepository({ [`${name}.spec`]: specs[name] });
      component.git("clone", "--quiet", "--bare", pathToFileURL(component.directory).href, `${gitServer}/${name}.git`);
      component.git("-C", `${gitServer}/${name}.git`, "update-server-info");
    }
    await follow(reader, sections.at(-1));
    expect(builtComponents(hub)).toEqual(["module-build-macros", "greeting", "hello"]);
    expect((await lastStep(push())).report.builds).toMatchObject([{ state: "ready", koji: { hub: hub.url } }]);
  },
  400_000,
);
