import { ServiceError } from "../../../system/problems/failure.js";
import { KojiFault } from "./faults.js";
import type { Answers, Call, Channel } from "./hub.js";
import { TooLarge } from "./transport/errors.js";
import { encodeCall, faultIn, paramsOf } from "./transport/wire.js";

/** The hub's MaxRequestLength, unless its administrator has changed it. */
const USUAL_LARGEST_REQUEST = 4 * 2 ** 20;
/** Koji's names for calls that change nothing. */
const READ = /^(repo\.)?(get|list|query|check|has|download)([A-Z]|$)/;

export interface EncodedCall {
  readonly method: string;
  readonly body: Buffer;
  /** Whether it does no harm to run it twice. */
  readonly repeatable: boolean;
}

type Deliver = (call: EncodedCall) => Promise<unknown>;

/** Makes single and multiple calls out of a way to deliver one request. The hub's answers are taken at their type. */
export function channelOver(deliver: Deliver): Channel {
  const tryAll = async <const Calls extends readonly Call<unknown>[]>(
    calls: Calls,
  ): Promise<Answers<Calls, KojiFault>> => (await multiCall(calls, deliver)) as Answers<Calls, KojiFault>;
  const callAll = async <const Calls extends readonly Call<unknown>[]>(calls: Calls): Promise<Answers<Calls>> => {
    const answers = await multiCall(calls, deliver);
    const fault = answers.find((answer) => answer instanceof KojiFault);
    if (fault) throw fault;
    return answers as Answers<Calls>;
  };
  const call = async <Answer>(one: Call<Answer>): Promise<Answer> => {
    const { method } = one;
    // This call raises the task's own fault, which outside a multiCall could pass for "offline" or "expired".
    if (method === "getTaskResult") return (await callAll([one]))[0];
    return (await deliver({ method, body: encodeCall(one), repeatable: READ.test(method) })) as Answer;
  };
  return { call, callAll, tryAll };
}

/** Halves the calls until the hub takes them. It runs nothing of a request that it finds too large. */
async function multiCall(calls: readonly Call<unknown>[], deliver: Deliver): Promise<unknown[]> {
  if (calls.length === 0) return [];
  const method = "multiCall";
  const body = encodeCall({
    method,
    args: [calls.map((call) => ({ methodName: call.method, params: paramsOf(call) }))],
  });
  const canSplit = calls.length > 1;
  if (body.length <= USUAL_LARGEST_REQUEST || !canSplit) {
    try {
      const repeatable = calls.every((call) => READ.test(call.method));
      return answersIn(await deliver({ method, body, repeatable }), calls);
    } catch (error) {
      if (!(error instanceof TooLarge && canSplit)) throw error;
    }
  }
  const half = Math.ceil(calls.length / 2);
  return [...(await multiCall(calls.slice(0, half), deliver)), ...(await multiCall(calls.slice(half), deliver))];
}

function answersIn(reply: unknown, calls: readonly Call<unknown>[]): unknown[] {
  return calls.map(({ method }, index) => {
    const entry: unknown = Array.isArray(reply) ? reply[index] : undefined;
    if (Array.isArray(entry)) return entry[0];
    const fault = faultIn(entry, method);
    if (fault) return fault;
    throw new ServiceError(`Koji's reply to a multiCall has no answer for ${method}. Run the same command again.`);
  });
}
