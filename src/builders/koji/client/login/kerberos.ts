import type { Host } from "../../../../system/host/host.js";
import { runProgram } from "../../../../system/host/program.js";
import { InputError } from "../../../../system/problems/failure.js";
import type { Carrier } from "../transport/http-post.js";
import { curlCarrier, setting } from "./curl.js";
import { isPrincipal, type Keytab } from "./keytab.js";

const NEEDS_CURL = "A Kerberos login, the default when no other is given, needs a curl that is built with GSS-API.";

export function kerberosCarrier(keytab: Keytab | undefined, principal: string | undefined, host: Host): Carrier {
  const config = ["negotiate", setting("user", ":")];
  return curlCarrier(async (keep) => {
    if (keytab) {
      // The ticket stays in curl's memory, and the user's own tickets are left alone.
      const path = await keep("keytab", keytab.content);
      return { config, env: { KRB5_CLIENT_KTNAME: `FILE:${path}`, KRB5CCNAME: "MEMORY:modbuild" } };
    }
    return { config, env: principal === undefined ? {} : { KRB5CCNAME: await cacheOf(principal, host) } };
  }, NEEDS_CURL);
}

/** The credential cache with a principal's ticket, which need not be the current one. */
async function cacheOf(principal: string, { cwd, env, signal }: Host): Promise<string> {
  const { status, stdout } = await runProgram("klist", ["-l"], { cwd, env, signal, seconds: 10 });
  if (status === "not installed") {
    throw new InputError(`Finding the ticket of ${principal} needs klist. Install krb5-user or krb5-workstation.`);
  }
  for (const line of stdout.toString().split("\n")) {
    const [, name = "", cache] = /^(\S+)\s+(\w+:.*)$/.exec(line) ?? [];
    if (cache !== undefined && isPrincipal(name, principal) && !cache.endsWith("(Expired)")) return cache;
  }
  throw new InputError(`There is no Kerberos ticket for ${principal}. Run "kinit ${principal}", or give a keytab.`);
}
