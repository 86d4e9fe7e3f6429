import type { getOctokit } from "@actions/github";
import type { Environment } from "../host/host.js";
import { messageOf } from "../problems/failure.js";

const REQUEST_MILLISECONDS = 30_000;

export type Api = ReturnType<typeof getOctokit>;

export interface Repository {
  readonly owner: string;
  readonly repo: string;
}

export function repositoryOf(env: Environment): Repository {
  const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
  return { owner, repo };
}

export function repositoryUrl(env: Environment): string {
  return `${env.GITHUB_SERVER_URL ?? "https://github.com"}/${env.GITHUB_REPOSITORY}`;
}

export async function openApi(token: string | undefined): Promise<Api> {
  if (token === undefined) throw new Error("the input github-token is empty");
  const api = (await import("@actions/github")).getOctokit(token);
  api.hook.before("request", (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_MILLISECONDS) };
  });
  return api;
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
