import type { Command } from "./command.js";
import { INDEX } from "./index.js";
import { BUILD, PLAN } from "./module.js";
import { STRATEGIES_COMMAND } from "./strategies.js";

export const COMMANDS: readonly Command[] = [PLAN, BUILD, STRATEGIES_COMMAND, INDEX];
