import { AUTH_TYPES, type AuthType, type HubRequest, optionLabel } from "../../../../options/hub-options.js";
import { readUserFile } from "../../../../system/files/user-files.js";
import type { Host } from "../../../../system/host/host.js";
import { InputError, UsageError } from "../../../../system/problems/failure.js";
import { listed } from "../../../../system/text/prose.js";
import type { Profile } from "../profile.js";
import { checkClientCertificate, readKeyFile } from "./key-files.js";
import { type Keytab, keytabFor } from "./keytab.js";

export type Credentials = {
  /** Who logs in and how, to follow "the login". */
  readonly described: string;
  /** What to check if the hub refuses. */
  readonly advice: string;
} & (
  | { readonly type: "password"; readonly user: string; readonly password: string }
  | { readonly type: "ssl"; readonly pem: Buffer }
  | { readonly type: "kerberos"; readonly keytab?: Keytab; readonly principal?: string }
);

/** The options decide before the profile does. With nothing given it is the current ticket, as in Koji's client. */
export function chooseCredentials(request: HubRequest, profile: Profile, host: Host): Credentials {
  const type = request.auth ?? typeInOptions(request) ?? typeInProfile(request, profile);
  if (type === "password" || (!type && host.env.KOJI_PASSWORD)) return passwordLogin(request, profile, host);
  if (type === "ssl") return certificateLogin(request, profile, host);
  const kerberos = kerberosLogin(request, profile, host);
  if (type) return kerberos;
  const others = [
    `${optionLabel(request, "koji-user")} with a password`,
    optionLabel(request, "koji-cert"),
    optionLabel(request, "koji-keytab"),
  ];
  return { ...kerberos, advice: `No other login is given: use ${listed(others, "or")}, or run kinit.` };
}

function typeInOptions(request: HubRequest): AuthType | undefined {
  const given = {
    password: request.password ?? request.passwordFile,
    ssl: request.cert,
    kerberos: request.keytab ?? request.principal,
  };
  const types = AUTH_TYPES.filter((type) => given[type] !== undefined);
  if (types.length < 2) return types[0] ?? (request.user === undefined ? undefined : "password");
  throw new UsageError(
    `Several logins are given: ${listed(types)}. Keep one, or choose with ${optionLabel(request, "koji-auth")}.`,
  );
}

function typeInProfile(request: HubRequest, profile: Profile): AuthType | undefined {
  const written = profile.get("authtype");
  const type = AUTH_TYPES.find((known) => known === written);
  if (type) return type;
  if (written !== undefined) {
    throw new InputError(
      `The profile ${request.profile} has authtype ${written}, which cannot log in. Set it to ${listed(AUTH_TYPES, "or")}.`,
    );
  }
  if (profile.has("cert")) return "ssl";
  if (profile.has("password")) return "password";
  return profile.has("keytab") || profile.has("principal") ? "kerberos" : undefined;
}

function passwordLogin(request: HubRequest, profile: Profile, host: Host): Credentials {
  const user = request.user ?? profile.get("user");
  if (user === undefined) {
    throw new UsageError(`A password login needs a user. Give ${optionLabel(request, "koji-user")}.`);
  }
  const inProfile = user === profile.get("user") ? profile.get("password") : undefined;
  const password = request.password ?? passwordInFile(request, host) ?? (host.env.KOJI_PASSWORD || inProfile);
  if (!password) {
    const fix = request.inWorkflow
      ? "Give the input `koji-password`; a secret is empty in a fork's pull request"
      : "Set KOJI_PASSWORD, or give --koji-password-file";
    throw new UsageError(`There is no password for the Koji user ${user}. ${fix}.`);
  }
  const advice = "Check the user and the password, and that the hub takes password logins.";
  return { type: "password", user, password, described: `of ${user}`, advice };
}

function passwordInFile({ passwordFile }: HubRequest, host: Host): string | undefined {
  if (passwordFile === undefined) return undefined;
  const text = readUserFile(passwordFile, "the password", host, 2 ** 20).toString();
  const password = text.replace(/^\ufeff|[\r\n]+$/g, "");
  if (/^.+$/.test(password)) return password;
  throw new InputError(`${passwordFile} must hold the password alone, on one line.`, { file: passwordFile });
}

function certificateLogin(request: HubRequest, profile: Profile, host: Host): Credentials {
  const file = readKeyFile("cert", request, profile, host);
  if (!file) throw new UsageError(`An ssl login needs a certificate. Give ${optionLabel(request, "koji-cert")}.`);
  checkClientCertificate(file);
  return {
    type: "ssl",
    pem: file.content,
    described: `with the certificate in ${file.source}`,
    advice:
      "Check that the hub takes certificates, that its CA signed this one, and that the name in it is a Koji user.",
  };
}

function kerberosLogin(request: HubRequest, profile: Profile, host: Host): Credentials {
  const file = readKeyFile("keytab", request, profile, host);
  // The profile's principal belongs to the profile's keytab.
  const principal = request.principal ?? (request.keytab === undefined ? profile.get("principal") : undefined);
  const check = "that krb5.conf knows the realm, and that the hub's address has the name in its HTTP/ principal.";
  if (!file) {
    const advice = `Run kinit if the ticket is missing or old. Check ${check}`;
    return { type: "kerberos", principal, described: "with a Kerberos ticket", advice };
  }
  const keytab = keytabFor(principal, file);
  const advice = `Check that the keytab's keys are current, ${check}`;
  return { type: "kerberos", keytab, described: `of ${keytab.principal} with a keytab`, advice };
}
