import { InputError, ServiceError } from "../../../system/problems/failure.js";

/** The hub refused a call. Repeating it as it is would not help. */
export class KojiFault extends InputError {
  constructor(
    readonly method: string,
    readonly code: number,
    readonly text: string,
  ) {
    super(`Koji refused ${method}: ${text}`);
  }
}

/** A write whose reply was lost. It may have happened, so look at the hub before repeating it. */
export class ReplyLost extends ServiceError {
  constructor(method: string) {
    super(`Koji's reply to ${method} was lost. Run the same command again; it takes up what was done.`);
  }
}
