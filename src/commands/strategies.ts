import type { Values } from "../options/option.js";
import { loadSettings, settingsFileOf } from "../plan/load-settings.js";
import { listStrategies } from "../plan/reuse/strategies.js";
import { columns } from "../report/terminal-columns.js";
import { findCheckout } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import { stopOnErrors } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import type { Result } from "./command.js";

export async function runStrategies(values: Values, host: Host, problems: Problems): Promise<Result> {
  const file = settingsFileOf(values.text("config"), await findCheckout(host.cwd, host), host);
  const { settings } = await loadSettings(file, host, problems);
  stopOnErrors(problems);
  const items = listStrategies(settings);
  const yesOrNo = (answer: boolean): string => (answer ? "yes" : "no");
  const rows = items.map((item) => [item.name, yesOrNo(item.allowed), yesOrNo(item.default), item.description]);
  return { json: { items }, text: columns([["name", "allowed", "default", "description"], ...rows]).join("\n") };
}
