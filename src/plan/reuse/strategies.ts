import { STRATEGIES, type Strategy } from "../../formats/record/record.js";
import type { Settings } from "../../options/settings/settings.js";
import { InputError } from "../../system/problems/failure.js";
import { listed } from "../../system/text/prose.js";

export interface StrategyEntry {
  readonly name: Strategy;
  readonly description: string;
  readonly allowed: boolean;
  readonly default: boolean;
}

const DESCRIPTIONS: Readonly<Record<Strategy, string>> = {
  all: "Rebuilds every component",
  "changed-and-after": "Rebuilds the components that changed, and all in later batches",
  "only-changed": "Rebuilds only the components that changed",
  affected: "Rebuilds the components that changed, and those whose buildroots would",
};

function isAllowed(strategy: Strategy, settings: Settings): boolean {
  if (strategy === settings["rebuild-strategy"]) return true;
  return settings["rebuild-strategy-allow-override"] && settings["rebuild-strategies-allowed"].includes(strategy);
}

export function listStrategies(settings: Settings): StrategyEntry[] {
  return STRATEGIES.map((name) => ({
    name,
    description: DESCRIPTIONS[name],
    allowed: isAllowed(name, settings),
    default: name === settings["rebuild-strategy"],
  }));
}

export function chooseStrategy(requested: Strategy | undefined, settings: Settings): Strategy {
  if (requested === undefined || isAllowed(requested, settings)) return requested ?? settings["rebuild-strategy"];
  const allowed = listed(
    STRATEGIES.filter((strategy) => isAllowed(strategy, settings)),
    "or",
  );
  const fix = settings["rebuild-strategy-allow-override"]
    ? "add it to rebuild-strategies-allowed"
    : "set rebuild-strategy-allow-override: true";
  throw new InputError(`The rebuild strategy ${requested} is not allowed. Use ${allowed}, or ${fix} in the settings.`);
}
