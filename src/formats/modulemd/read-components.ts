import { quoted } from "../yaml/node.js";
import type { Field } from "./field.js";
import type { Component, Module, RpmComponent } from "./module.js";
import { HIGHEST_VERSION } from "./nsvc.js";

const MODULE_KEYS = ["rationale", "repository", "ref", "buildorder", "buildafter", "buildonly"];
const RPM_KEYS = [...MODULE_KEYS, "name", "cache", "buildroot", "srpm-buildroot", "arches", "multilib"];

export function readComponents(components: Field): Pick<Module, "rpms" | "modules"> {
  components.withKeys(["rpms", "modules"]);
  return {
    rpms: components.get("rpms").mapChildren(readRpm),
    modules: components.get("modules").mapChildren((field) => readComponent(field.withKeys(MODULE_KEYS))),
  };
}

function readRpm(field: Field): RpmComponent {
  return {
    ...readComponent(field.withKeys(RPM_KEYS)),
    name: field.get("name").name("package name"),
    cache: field.get("cache").filledText(),
    buildroot: field.get("buildroot").flag(),
    srpmBuildroot: field.get("srpm-buildroot").flag(),
    arches: field.get("arches").arches(),
    multilib: field.get("multilib").arches(),
  };
}

function readComponent(field: Field): Component {
  field.checkName(field.key, "component name");
  return {
    rationale: field.get("rationale").text(),
    repository: field.get("repository").filledText(),
    ref: field.get("ref").filledText(),
    buildorder: readBuildOrder(field.get("buildorder")),
    buildafter: field.get("buildafter").texts(),
    buildonly: field.get("buildonly").flag(),
  };
}

function readBuildOrder(field: Field): bigint | undefined {
  const text = field.text();
  if (text === undefined) return undefined;
  const order = /^[-+]?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
  if (order === HIGHEST_VERSION) {
    field.warn(`The buildorder ${text} is how an old libmodulemd wrote -1, and is read as that. Write -1.`);
    return -1n;
  }
  if (order !== undefined && BigInt.asIntN(64, order) === order) return order;
  field.error(`"buildorder" must be a whole number that fits in 64 bits, such as 10, but it is ${quoted(text)}.`);
  return undefined;
}
