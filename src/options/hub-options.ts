import { optionLabel } from "../system/host/host.js";
import { UsageError } from "../system/problems/failure.js";
import { invalidValue, type Option, onTopic, text, type Values } from "./option.js";

/** The kinds of login, under the names that Koji's `authtype` has for them. */
export const AUTH_TYPES = ["password", "ssl", "kerberos"] as const;
export type AuthType = (typeof AUTH_TYPES)[number];

/**
 * Where the hub is, and how to log in. It never comes from the settings file, which belongs to the commit's author.
 * It may hold secrets, so it is never logged or stored.
 */
export interface HubRequest {
  readonly url?: string;
  /** A profile of Koji's own client, which fills in what is not given here. */
  readonly profile?: string;
  readonly web?: string;
  readonly files?: string;
  readonly ca?: string;
  readonly auth?: AuthType;
  readonly user?: string;
  readonly password?: string;
  readonly passwordFile?: string;
  readonly cert?: string;
  readonly keytab?: string;
  readonly principal?: string;
  /** In a workflow `ca`, `cert` and `keytab` may be a file's content in place of its path. */
  readonly inWorkflow?: boolean;
}

/** The profile that Koji's own client takes when none is named. */
export const DEFAULT_PROFILE = "koji";

export const HUB_OPTIONS: readonly Option[] = onTopic("The Koji hub", [
  text("koji-hub", "URL", "The Koji hub's XML-RPC address"),
  text("koji-profile", "NAME", "Takes the hub and the login from this profile of Koji's client", { only: "cli" }),
  text("koji-ca", "FILE", "The hub's private CA: a PEM file or, in a workflow, its text"),
  text("koji-web", "URL", "Koji's web interface, if not /koji beside /kojihub"),
  text("koji-files", "URL", "Koji's file server, if not /kojifiles beside /kojihub"),
]);

export const LOGIN_OPTIONS: readonly Option[] = onTopic("Logging in to Koji", [
  text("koji-auth", "TYPE", "password, ssl or kerberos, where the other options leave it open"),
  text("koji-user", "NAME", "The user of a password login"),
  text("koji-password", "PASSWORD", "The user's password", { only: "action", secret: true }),
  text("koji-password-file", "FILE", "A file with the password, in place of KOJI_PASSWORD", { only: "cli" }),
  text("koji-cert", "FILE", "A client certificate and key: a PEM file or, in a workflow, its text", { secret: true }),
  text("koji-keytab", "FILE", "A Kerberos keytab: a file or, in a workflow, its base64", { secret: true }),
  text("koji-principal", "NAME", "The Kerberos principal, if not the keytab's first or the current ticket's"),
]);

function readAuthType(values: Values): AuthType | undefined {
  const given = values.text("koji-auth");
  const type = AUTH_TYPES.find((known) => known === given);
  if (given === undefined || type) return type;
  throw invalidValue(values, "koji-auth", given, "Use password, ssl or kerberos.");
}

function readOptions(values: Values): HubRequest {
  return {
    url: values.text("koji-hub"),
    profile: values.text("koji-profile"),
    web: values.text("koji-web"),
    files: values.text("koji-files"),
    ca: values.text("koji-ca"),
    auth: readAuthType(values),
    user: values.text("koji-user"),
    password: values.text("koji-password"),
    passwordFile: values.text("koji-password-file"),
    cert: values.text("koji-cert"),
    keytab: values.text("koji-keytab"),
    principal: values.text("koji-principal"),
    inWorkflow: values.label("koji-hub") !== "--koji-hub",
  };
}

/** Undefined when no hub is named. */
export function readHubRequest(values: Values): HubRequest | undefined {
  const request = readOptions(values);
  return request.url === undefined && request.profile === undefined ? undefined : request;
}

/** For a command that cannot do without a hub. With none named, the CLI takes the profile that `koji` would. */
export function requireHubRequest(values: Values): HubRequest {
  const request = readOptions(values);
  if (request.url !== undefined || request.profile !== undefined) return request;
  if (!request.inWorkflow) return { ...request, profile: DEFAULT_PROFILE };
  throw new UsageError(`No Koji hub is named. Give its address in ${values.label("koji-hub")}.`);
}

export { optionLabel };
