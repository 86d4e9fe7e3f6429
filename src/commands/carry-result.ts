// What an entry needs to keep a local build's result directory in a cache.
import { Result } from "../builders/local/result/result.js";
import { pathsToCarry } from "../builders/local/result/transfer.js";
import type { LocalRequest } from "../options/local-options.js";
import type { Host } from "../system/host/host.js";
import { Problems } from "../system/problems/problem.js";

export { packResult, unpackResult } from "../builders/local/result/transfer.js";

/** The build itself says what is wrong with a record, so that is not said here. */
export function carriedPaths({ result }: LocalRequest, host: Host): Promise<string[]> {
  return pathsToCarry(new Result(result, host, new Problems()));
}
