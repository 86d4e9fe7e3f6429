import { endGroup, info, startGroup } from "@actions/core";
import type { Log } from "../system/host/host.js";
import { escapeForLog } from "../system/text/escape-log.js";

const MILLISECONDS_BETWEEN_PROGRESS = 30_000;

/** Plain lines, folded under each stage's title. */
export class WorkflowLog implements Log {
  readonly #shown = new Map<string, { text: string; time: number }>();
  #inGroup = false;

  stage(title: string): void {
    this.endStage();
    startGroup(escapeForLog(title));
    this.#inGroup = true;
  }

  endStage(): void {
    if (this.#inGroup) endGroup();
    this.#inGroup = false;
  }

  info(text: string): void {
    info(escapeForLog(text));
  }

  progress(key: string, text: string): void {
    const last = this.#shown.get(key);
    if (last && (last.text === text || Date.now() - last.time < MILLISECONDS_BETWEEN_PROGRESS)) return;
    this.#shown.set(key, { text, time: Date.now() });
    this.info(text);
  }

  finish(key: string, text?: string): void {
    this.#shown.delete(key);
    if (text !== undefined) this.info(text);
  }
}
