import { expect, test, vi } from "vitest";
import { retry } from "../../../src/system/net/retry.js";

const options = { signal: new AbortController().signal, firstPauseMs: 2, worthRepeating: () => true };
const failing = () => vi.fn(async (attempt) => Promise.reject(new Error(`attempt ${attempt}`)));

test("pauses double up to the longest, and the last error is thrown", async () => {
  const pauses = [];
  const onRetry = (_error, pauseMs) => pauses.push(pauseMs);
  await expect(retry(failing(), { ...options, longestPauseMs: 12, onRetry })).rejects.toThrow("attempt 5");
  expect(pauses.map((pause) => Math.floor(Math.log2(pause)))).toEqual([1, 2, 3, 3]);
  expect(pauses.at(-1)).toBe(12);
});

test("what is not worth repeating is tried once", async () => {
  await expect(retry(failing(), { ...options, worthRepeating: () => false })).rejects.toThrow("attempt 1");
});

test("an abort ends the pause with the signal's reason", async () => {
  const controller = new AbortController();
  const work = failing();
  const onRetry = () => setImmediate(() => controller.abort(new Error("cancelled")));
  const patient = { ...options, signal: controller.signal, firstPauseMs: 1e6, longestPauseMs: 1e6, onRetry };
  await expect(retry(work, patient)).rejects.toThrow("cancelled");
  expect(work).toHaveBeenCalledOnce();
});
