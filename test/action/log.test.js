import { expect, onTestFinished, test, vi } from "vitest";
import { WorkflowLog } from "../../src/action/log.js";

test("stages are groups, progress is printed sparingly, and no text is a command", () => {
  const lines = [];
  const write = vi.spyOn(process.stdout, "write").mockImplementation((text) => lines.push(text.trimEnd()));
  vi.useFakeTimers();
  onTestFinished(() => {
    write.mockRestore();
    vi.useRealTimers();
  });
  const log = new WorkflowLog();
  log.stage("One");
  log.progress("file", "1%");
  log.progress("file", "2%");
  vi.advanceTimersByTime(30_000);
  log.progress("file", "50%");
  log.finish("file", "done\n::error::x");
  log.stage("##[Two]");
  log.endStage();
  log.endStage();
  expect(lines).toEqual([
    "::group::One",
    "1%",
    "50%",
    "done\n: :error::x",
    "::endgroup::",
    "::group::## [Two]",
    "::endgroup::",
  ]);
});
