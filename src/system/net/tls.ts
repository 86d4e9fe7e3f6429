import { type ConnectionOptions, checkServerIdentity } from "node:tls";
import { urlToHttpOptions } from "node:url";

/** Through a proxy's tunnel to an IP address, Node would check the certificate against "localhost". */
export function checkingNameOf(url: URL): Pick<ConnectionOptions, "checkServerIdentity"> {
  const name = urlToHttpOptions(url).hostname ?? "";
  return { checkServerIdentity: (_assumed, certificate) => checkServerIdentity(name, certificate) };
}
