import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileErrorCause } from "../../../../system/files/user-files.js";
import type { Environment, Host } from "../../../../system/host/host.js";
import { type Finished, runProgram } from "../../../../system/host/program.js";
import { shownUrl } from "../../../../system/net/address.js";
import { proxyAgentFor } from "../../../../system/net/proxy.js";
import { InputError, ServiceError } from "../../../../system/problems/failure.js";
import { AccessDenied, brokenHandshake, type Reply, silence, TransientError, untrusted } from "../transport/errors.js";
import type { Carrier, Post } from "../transport/http-post.js";

const UNKNOWN_OPTION = new Set<unknown>([2, 4]);
const UNTRUSTED = 60;

/** Writes a file that only this user can read, for as long as curl runs, and gives its path. */
type Keep = (name: string, content: Buffer | string) => Promise<string>;

/** What one kind of login adds to curl's configuration and environment. */
type Extras = (keep: Keep) => Promise<{ readonly config: readonly string[]; readonly env?: Environment }>;

export function setting(name: string, value: string): string {
  return `${name} = ${JSON.stringify(value)}`;
}

/** Sends a login through curl, for the handshakes that Node lacks. All that it is told goes to its standard input. */
export function curlCarrier(extras: Extras, whenMissing: string): Carrier {
  return (post, host) =>
    withPrivateFiles(host, async (keep) => {
      const { config, env } = await extras(keep);
      const ca = post.tls.ca === undefined ? [] : [setting("cacert", await keep("ca.pem", post.tls.ca))];
      const finished = await runProgram("curl", ["--disable", "--config", "-"], {
        cwd: host.cwd,
        env: { ...host.env, ...env },
        signal: host.signal,
        seconds: post.silenceMs / 1000,
        input: [...requestConfig(post), ...proxyConfig(post.url, host), ...ca, ...config, ""].join("\n"),
      });
      if (finished.status === "not installed" || UNKNOWN_OPTION.has(finished.status)) {
        throw new InputError(
          `${whenMissing} Install it with "apt-get install curl" or "dnf install --allowerasing curl".`,
        );
      }
      return replyOf(finished, post, host);
    });
}

async function withPrivateFiles(host: Host, work: (keep: Keep) => Promise<Reply>): Promise<Reply> {
  // A runner empties its own directory after each job, even one that was killed.
  const parent = host.env.RUNNER_TEMP || host.env.TMPDIR || tmpdir();
  const unwritable = (error: unknown): never => {
    throw new InputError(`Cannot write a temporary file in ${parent}: ${fileErrorCause(error)}.`);
  };
  const directory = await mkdtemp(join(parent, "modbuild-login-")).catch(unwritable);
  try {
    return await work(async (name, content) => {
      const path = join(directory, name);
      await writeFile(path, content, { mode: 0o600 }).catch(unwritable);
      return path;
    });
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

function requestConfig({ url, body }: Post): string[] {
  return [
    ...["silent", "show-error", "globoff", "http1.1"],
    // Only this shows why Kerberos failed. It shows tokens too, so no other line of it is passed on.
    "verbose",
    setting("url", url.href),
    setting("header", "Content-Type: text/xml"),
    setting("data-binary", body.toString()),
    setting("write-out", "%{http_code}"),
  ];
}

/** The session is bound to an address, so curl must take the way that the later calls take. */
function proxyConfig(url: URL, host: Host): string[] {
  const agent = proxyAgentFor(url, host.env);
  const proxy = agent && "proxy" in agent ? String(agent.proxy) : "";
  return [setting("proxy", proxy), setting("noproxy", "")];
}

function replyOf({ status, stdout, stderr }: Finished, { url, silenceMs }: Post, host: Host): Reply {
  const output = stdout.toString();
  const reply = { status: Number(output.slice(-3)), body: output.slice(0, -3) };
  const kerberos = /gss_init_sec_context\(\) failed: (.*)/.exec(stderr)?.[1]?.replace(/[.\s]+$/, "");
  if (kerberos !== undefined && reply.status === 401) {
    if (!/Cannot contact any KDC/.test(kerberos)) throw new AccessDenied(url, `401 Unauthorized (${kerberos})`);
    throw new ServiceError(`Kerberos failed: ${kerberos}. Check krb5.conf, and that this machine can reach the KDC.`);
  }
  if (status === 0) return reply;
  if (status === "timed out") throw silence(url, silenceMs);
  const reason = /^curl: \(\d+\) (.*?)\.?$/m.exec(stderr)?.[1] ?? `curl ended with ${status}`;
  const tunnel = /CONNECT tunnel failed, response (\d+)/.exec(reason)?.[1];
  if (tunnel !== undefined) return { status: Number(tunnel), body: "" };
  if (status === UNTRUSTED) throw untrusted(url, reason, host);
  if (/alert|wrong version|certificate/.test(reason)) throw brokenHandshake(url, reason, host);
  throw new TransientError("cut", `Cannot reach ${shownUrl(url)}: ${reason}.`);
}
