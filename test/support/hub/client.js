import { Fault } from "./faults.js";
import { decodeReply, encodeCall } from "./wire.js";

/** Keyword arguments, to be passed last. */
export const keywords = (values) => ({ ...values, __starstar: true });

/** A bare client for tests of a hub itself. It retries nothing, and `session` and `callnum` can be changed. */
export function hubClient(url) {
  const client = {
    session: null,
    callnum: 0,
    /** Gives `{ result }` or `{ fault }`. */
    async post(body, type = "text/xml", query = "") {
      const { "session-id": id, "session-key": key } = client.session ?? {};
      const login = id && { "Koji-Session-Id": id, "Koji-Session-Key": key, "Koji-Session-Callnum": client.callnum++ };
      const response = await fetch(url + query, { method: "POST", body, headers: { "content-type": type, ...login } });
      const text = await response.text();
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return decodeReply(text);
    },
    attempt: (method, ...params) => client.post(encodeCall(method, params)),
    async call(method, ...params) {
      const { result, fault } = await client.attempt(method, ...params);
      if (fault) throw new Fault(fault.faultString, fault.faultCode);
      return result;
    },
    async login(user, password) {
      client.session = await client.call("login", user, password);
      return client;
    },
    /** Waits for a task's end, and gives its id. */
    async finished(id) {
      while (!(await client.call("taskFinished", id))) await new Promise((resolve) => setTimeout(resolve, 5));
      return id;
    },
    /** Makes a call that starts a task, and gives the task's result. */
    task: async (...call) => client.call("getTaskResult", await client.finished(await client.call(...call))),
  };
  return client;
}
