// `publish`, `download` and `index`, which run as they do in a terminal.
import { appendFileSync } from "node:fs";
import type { Command, Result } from "../commands/command.js";
import type { Values } from "../options/option.js";
import { prose } from "../report/escape.js";
import { problemLine } from "../report/terminal.js";
import type { Problems } from "../system/problems/problem.js";
import { emit } from "./announce.js";
import { checkedOutBranch } from "./branch.js";
import type { WorkflowEvent } from "./event.js";
import type { Inputs } from "./inputs.js";
import { optionsOf } from "./interface.js";
import { setOutputs } from "./outputs.js";
import { refuseUnquoted } from "./unquoted.js";
import type { WorkflowHost } from "./workflow-host.js";
import { workflowRequest } from "./workflow-request.js";

export async function runOtherCommand(
  command: Command,
  inputs: Inputs,
  event: WorkflowEvent,
  host: WorkflowHost,
  problems: Problems,
): Promise<Result> {
  const names = optionsOf(command).map(({ name }) => name);
  let branch = inputs.text("branch");
  // A download that names no build plans the checkout, to find the reference that fits it.
  if (command.name === "download" && !inputs.text("nsvc") && !inputs.text("report")) {
    const request = await workflowRequest(inputs, event, host);
    await refuseUnquoted(request, event, host);
    await checkedOutBranch(request, branch, event, host);
    branch = request.branch ?? undefined;
  }
  const values: Values = {
    text: (name) => (names.includes(name) ? (name === "branch" ? branch : inputs.text(name)) : undefined),
    list: (name) => (names.includes(name) ? inputs.list(name) : []),
    isOn: (name) => names.includes(name) && inputs.isOn(name),
    label: (name) => inputs.label(name),
  };
  return (await command.load())(values, host, problems);
}

/** The builds that `download` fetched or `publish` stored. */
function nsvcsIn(json: { builds?: readonly string[]; published?: readonly { nsvc: string }[] }): readonly string[] {
  return json.builds ?? json.published?.map(({ nsvc }) => nsvc) ?? [];
}

export function announceResult(name: string, result: Result | undefined, host: WorkflowHost, problems: Problems): void {
  host.log.endStage();
  setOutputs(name, { ...result?.json, problems: problems.list }, nsvcsIn(result?.json ?? {}), {}, host.env);
  const lines = [...(result?.text ? result.text.split("\n") : []), ...problems.list.map(problemLine)];
  for (const line of lines) host.log.info(line);
  const file = host.env.GITHUB_STEP_SUMMARY;
  const heading = `### ${problems.hasErrors ? "❌" : "✅"} \`${name}\``;
  if (file) appendFileSync(file, `${heading}\n\n${lines.map((line) => `- ${prose(line)}\n`).join("")}\n`);
  problems.list.forEach(emit);
}
