import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { type HubRequest, optionLabel } from "../../../../options/hub-options.js";
import { fileErrorCause } from "../../../../system/files/user-files.js";
import type { Host } from "../../../../system/host/host.js";
import { codeOf, InputError, UsageError } from "../../../../system/problems/failure.js";
import type { Profile } from "../profile.js";

const PROFILE_KEYS = { ca: "serverca", cert: "cert", keytab: "keytab" } as const;
/** Every keytab starts with the bytes 5 and 2. */
const KEYTAB_BASE64 = /^BQI[A-Za-z0-9+/=\s]{40,}$/;

export interface KeyFile {
  readonly content: Buffer;
  /** Where it came from, for a message. */
  readonly source: string;
}

/** The file that an option, or else the profile, names. A workflow may give the content itself. */
export function readKeyFile(
  kind: keyof typeof PROFILE_KEYS,
  request: HubRequest,
  profile: Profile,
  host: Host,
): KeyFile | undefined {
  const given = request[kind];
  if (given === undefined) {
    const path = profile.get(PROFILE_KEYS[kind]);
    if (path === undefined) return undefined;
    return readPath(path, `${path} (${PROFILE_KEYS[kind]} in the profile ${request.profile})`, host);
  }
  const label = optionLabel(request, `koji-${kind}`);
  const isPem = given.includes("-----BEGIN");
  if (isPem || KEYTAB_BASE64.test(given)) {
    if (request.inWorkflow) return { content: Buffer.from(given, isPem ? "utf8" : "base64"), source: label };
    throw new UsageError(
      `${label} takes a file's path, not its content, which other users could see in a process list.`,
    );
  }
  if (!request.inWorkflow) return readPath(given, `${given} (${label})`, host);
  try {
    return readPath(given, label, host);
  } catch {
    // What was taken for a path may be a mangled secret, so nothing that could quote it is passed on.
    const text = kind === "keytab" ? "a keytab in base64" : "PEM text";
    throw new InputError(`The value of ${label} is neither ${text} nor a file in the workspace. Check the secret.`);
  }
}

function readPath(path: string, source: string, host: Host): KeyFile {
  const absolute = host.resolvePath(path);
  try {
    return { content: readFileSync(absolute), source };
  } catch (error) {
    if (codeOf(error) === "ENAMETOOLONG") throw new InputError("A key file's path is too long. Give the path alone.");
    throw new InputError(`Cannot read ${source}: ${fileErrorCause(error)}.`);
  }
}

function certificateIn({ content, source }: KeyFile): X509Certificate {
  try {
    if (content.includes("-----BEGIN")) return new X509Certificate(content);
  } catch {
    // OpenSSL's reason says no more than the message below.
  }
  throw new InputError(`There is no certificate in ${source}. It must be PEM, with its line breaks kept.`);
}

export function readCa(request: HubRequest, profile: Profile, host: Host): string | undefined {
  const file = readKeyFile("ca", request, profile, host);
  if (file) certificateIn(file);
  return file?.content.toString();
}

/** Finds here what a server would report only as a broken handshake. */
export function checkClientCertificate(file: KeyFile): void {
  const certificate = certificateIn(file);
  const { content, source } = file;
  if (!holdsKeyOf(certificate, content)) {
    const cause = content.includes("ENCRYPTED") ? "is encrypted" : "is missing, or belongs to another certificate";
    throw new InputError(`The private key in ${source} ${cause}. Put the certificate and its plain key in one PEM.`);
  }
  if (Date.parse(certificate.validTo) < Date.now()) {
    throw new InputError(`The certificate in ${source} expired on ${certificate.validTo}. Get a new one.`);
  }
}

function holdsKeyOf(certificate: X509Certificate, pem: Buffer): boolean {
  try {
    return certificate.checkPrivateKey(createPrivateKey(pem));
  } catch {
    return false;
  }
}
