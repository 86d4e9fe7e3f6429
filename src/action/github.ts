import type { getOctokit } from "@actions/github";
import type { Environment } from "../system/host/host.js";
import { retry } from "../system/net/retry.js";
import { messageOf } from "../system/problems/failure.js";

const REQUEST_MILLISECONDS = 30_000;
const ATTEMPTS = 4;

export type Api = ReturnType<typeof getOctokit>;

export interface Repository {
  readonly owner: string;
  readonly repo: string;
}

export function repositoryOf(env: Environment): Repository {
  const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
  return { owner, repo };
}

export function serverUrl(env: Environment): string {
  return env.GITHUB_SERVER_URL ?? "https://github.com";
}

export function repositoryUrl(env: Environment): string {
  return `${serverUrl(env)}/${env.GITHUB_REPOSITORY}`;
}

/** It repeats each call that fails in passing, except one that creates something. */
export async function openApi(
  token: string | undefined,
  signal: AbortSignal = new AbortController().signal,
): Promise<Api> {
  if (token === undefined) throw new Error("the input github-token is empty");
  const api = (await import("@actions/github")).getOctokit(token);
  api.hook.wrap("request", (request, options) => {
    const send = async (): Promise<Awaited<ReturnType<typeof request>>> => {
      const limit = AbortSignal.any([signal, AbortSignal.timeout(REQUEST_MILLISECONDS)]);
      options.request = { ...options.request, signal: limit };
      return request(options);
    };
    return options.method === "POST" && !options.url.endsWith("/graphql") ? send() : repeating(send, signal);
  });
  return api;
}

export function repeating<Result>(work: (attempt: number) => Promise<Result>, signal: AbortSignal): Promise<Result> {
  return retry(work, { signal, attempts: ATTEMPTS, worthRepeating: isTransient, retryAfterMs });
}

/** Octokit gives a lost connection the status 500 too. A secondary rate limit says how long to wait. */
export function isTransient(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status >= 500 || status === 429 || retryAfterMs(error) !== undefined;
}

function retryAfterMs(error: unknown): number | undefined {
  const { response } = Object(error) as { response?: { headers?: Record<string, string> } };
  const seconds = Number(response?.headers?.["retry-after"]);
  return Number.isNaN(seconds) ? undefined : seconds * 1000;
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}

/** Whether the token lacks a permission. GitHub hides what a token may not read behind 404. */
export function isRefusal(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test(messageOf(error));
}

/** The first line of what went wrong, without the link to the manual that Octokit adds. */
export function causeOf(error: unknown): string {
  const cause = messageOf(error).replace(/(?: - https:|\n).*/s, "");
  return cause.replace(/\.$/, "") || `status ${statusOf(error)}`;
}
