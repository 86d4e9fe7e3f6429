import { error } from "@actions/core";
import { ExitStatus } from "../problems/failure.js";
import { inert } from "../text/inert.js";
import { beginStep } from "./state.js";

// The runner starts this one bundle twice: for the step, and again when the job ends.
try {
  if (beginStep() === "main") process.exitCode = await (await import("./step.js")).runStep(process.env);
  else await (await import("./post.js")).runPost(process.env);
} catch (bug) {
  error(inert(`This is a bug in module-build-action. ${bug instanceof Error ? bug.stack : bug}`));
  process.exitCode = ExitStatus.input;
}
