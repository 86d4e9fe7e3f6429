import type { Environment } from "../host/host.js";

/** An environment that gives git these settings too. Unlike `git -c`, it keeps them out of the process list. */
export function withGitConfig(env: Environment, settings: readonly (readonly [string, string])[]): Environment {
  if (settings.length === 0) return env;
  const first = Number(env.GIT_CONFIG_COUNT ?? 0);
  const variables = settings.flatMap(([key, value], i) => [
    [`GIT_CONFIG_KEY_${first + i}`, key],
    [`GIT_CONFIG_VALUE_${first + i}`, value],
  ]);
  return { ...env, ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}
