import type { HubRequest } from "../../../options/hub-options.js";
import type { Host } from "../../../system/host/host.js";
import { baseOf, findAddresses } from "./addresses.js";
import { channelOver } from "./channel.js";
import type { Hub, Session } from "./hub.js";
import { chooseCredentials } from "./login/credentials.js";
import { readCa } from "./login/key-files.js";
import { logIn, warnOfPlainPassword } from "./login/log-in.js";
import { openSession } from "./session.js";
import { HttpConnection, type Timing } from "./transport/http-connection.js";

/**
 * Finds the hub, without using the network. Credentials are read by `login`, so reading needs none.
 * Once `host.signal` has aborted only `logout` works: to cancel tasks then, open the hub anew with another signal.
 */
export async function openHub(request: HubRequest, host: Host, timing?: Timing): Promise<Hub> {
  const { hub, web, files, profile } = findAddresses(request, host);
  const ca = hub.protocol === "https:" ? readCa(request, profile, host) : undefined;
  const connection = new HttpConnection(hub, ca, host, timing);
  const login = async (): Promise<Session> => {
    const credentials = chooseCredentials(request, profile, host);
    if (credentials.type === "password") warnOfPlainPassword(hub, host);
    return openSession(connection, () => logIn(credentials, connection, host), host.log);
  };
  return { ...channelOver((call) => connection.send(call)), url: baseOf(hub), web, files, ca, login };
}
