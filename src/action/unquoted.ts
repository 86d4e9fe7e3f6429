// A workflow reads an unquoted 1.20 or 489197e6 as a number, and hands the Action 1.2 or 489197000000.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../formats/record/report.js";
import type { YamlNode } from "../formats/yaml/node.js";
import { readYamlFile } from "../formats/yaml/read-file.js";
import { declaredIdentity, findSource } from "../plan/find-source.js";
import { streamOfBranch } from "../plan/identity.js";
import { loadSettings, settingsFileOf } from "../plan/load-settings.js";
import type { Host } from "../system/host/host.js";
import { UsageError } from "../system/problems/failure.js";
import { Problems } from "../system/problems/problem.js";
import type { WorkflowEvent } from "./event.js";
import type { WorkflowRequest } from "./workflow-request.js";

const NUMBER = /^(?:\d+\.?\d*(?:e[+-]?\d+)?|Infinity)$/i;

/** Says to quote `given`, if it is none of `known` but is what one of them comes to as a number. */
function adviceToQuote(
  input: string,
  given: string,
  known: readonly (string | null | undefined)[],
): string | undefined {
  if (!NUMBER.test(given) || known.includes(given)) return undefined;
  const meant = known.find((text) => text && NUMBER.test(text) && Number(text) === Number(given));
  if (!meant) return undefined;
  return `The input ${input} is ${given}, which is how a workflow reads ${meant} without quotes. Quote it: ${input}: "${meant}".`;
}

/** Checked before planning, because a stream or a branch that nobody meant is a valid one, and would be built. */
export async function refuseUnquoted(request: WorkflowRequest, event: WorkflowEvent, host: Host): Promise<void> {
  const { stream, branch, checkout } = request;
  const refuse = (input: string, given: string, known: readonly (string | null | undefined)[]): void => {
    const advice = adviceToQuote(input, given, [...known, ...spellingsInWorkflow(input, request, host)]);
    if (advice) throw new UsageError(advice);
  };
  if (branch && branch !== event.branch && NUMBER.test(branch))
    refuse("branch", branch, [event.branch, checkout?.branch]);
  if (stream === undefined || !NUMBER.test(stream)) return;
  // The plan reports what is wrong with these files.
  const { settings } = await loadSettings(settingsFileOf(request.config, checkout, host), host, new Problems());
  const declared = declaredIdentity(host.resolvePath(request.modulemd ?? findSource(request, checkout, host)));
  refuse("stream", stream, [declared?.stream, branch && streamOfBranch(branch, settings)]);
}

/** The plan has already failed on a context that the module lacks. */
export function explainUnquotedContexts(requested: readonly string[], { sets }: Report, problems: Problems): void {
  const known = sets.flatMap(({ contexts }) => contexts);
  for (const context of requested) {
    const advice = adviceToQuote("context", context, known);
    if (advice) problems.error(advice);
  }
}

/** What the running workflow's file has under keys such as `stream` and `streams`, in a step or in a matrix. */
function spellingsInWorkflow(key: string, { ownRoot }: WorkflowRequest, host: Host): string[] {
  const path = /\.github\/workflows\/[^/@]+/.exec(host.env.GITHUB_WORKFLOW_REF ?? "")?.[0];
  const file = path && ownRoot && join(ownRoot, path);
  if (!file || !existsSync(file)) return [];
  const under = (node: YamlNode, name: string): string[] => {
    if (node.kind === "text") return name.toLowerCase().startsWith(key) ? [node.text] : [];
    if (node.kind === "list") return node.items.flatMap((item) => under(item, name));
    return [...node.entries].flatMap(([inner, { value }]) => under(value, inner));
  };
  const all = (documents: readonly YamlNode[]): string[] => documents.flatMap((document) => under(document, ""));
  return readYamlFile(readFileSync(file), file, new Problems(), all) ?? [];
}
