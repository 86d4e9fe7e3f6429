import type { Command } from "./command.js";
import { DOWNLOAD } from "./download.js";
import { INDEX } from "./index.js";
import { BUILD, PLAN } from "./plan-and-build.js";
import { PUBLISH } from "./publish.js";
import { STRATEGIES_COMMAND } from "./strategies.js";

export const COMMANDS: readonly Command[] = [PLAN, BUILD, STRATEGIES_COMMAND, INDEX, DOWNLOAD, PUBLISH];
