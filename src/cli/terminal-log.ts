import type { Environment, Log } from "../system/host/host.js";
import { escapeForLog } from "../system/text/escape-log.js";

const REDRAW_MS = 100;
/** In a file or a pipe, one thing under way gets a line at most this often. */
const REPEAT_MS = 10_000;

/** Progress on standard error: lines that are rewritten in a terminal, and plain lines anywhere else. */
export class TerminalLog implements Log {
  readonly #isLive: boolean;
  readonly #underWay = new Map<string, { text: string; at: number }>();
  #linesDrawn = 0;
  #redraw: NodeJS.Timeout | undefined;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    env: Environment,
  ) {
    this.#isLive = stream.isTTY === true && env.TERM !== "dumb";
  }

  stage(title: string): void {
    this.#write(`== ${title}`);
  }

  info(text: string): void {
    this.#write(text);
  }

  progress(key: string, text: string): void {
    const last = this.#underWay.get(key);
    const now = Date.now();
    if (last && (last.text === text || (!this.#isLive && now - last.at < REPEAT_MS))) return;
    this.#underWay.set(key, { text, at: now });
    if (this.#isLive) this.#redraw ??= setTimeout(() => this.#write(), REDRAW_MS);
    else this.#write(text);
  }

  finish(key: string, text?: string): void {
    this.#underWay.delete(key);
    this.#write(text);
  }

  close(): void {
    this.#underWay.clear();
    this.#write();
  }

  /** Prints a line that stays, and draws the live lines anew below it. */
  #write(text?: string): void {
    clearTimeout(this.#redraw);
    this.#redraw = undefined;
    // Up to the first live line, and erase from there.
    if (this.#linesDrawn > 0) this.stream.write(`\x1b[${this.#linesDrawn}A\x1b[0J`);
    const live = this.#isLive ? this.#liveLines() : [];
    this.#linesDrawn = live.length;
    const lines = text === undefined ? live : [escapeForLog(text), ...live];
    if (lines.length > 0) this.stream.write(`${lines.join("\n")}\n`);
  }

  // A line that wraps, or scrolls out of view, could not be taken back.
  #liveLines(): string[] {
    const room = Math.max((this.stream.rows || 24) - 2, 1);
    const all = [...this.#underWay.values()].map(({ text }) => escapeForLog(text).replace(/\s/g, " "));
    const shown = all.length > room ? [...all.slice(0, room - 1), `and ${all.length - room + 1} more`] : all;
    return shown.map((line) => line.slice(0, (this.stream.columns || 80) - 1));
  }
}
