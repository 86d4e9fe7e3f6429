import { isDeepStrictEqual } from "node:util";
import { active, checkName, create, ensure, entry, lookUp, replace, revoke, TAG_TABLES } from "../database.js";
import { Fault, notServed, repr } from "../faults.js";
import { absent } from "../query.js";
import { requirePerm } from "../rights.js";

export const configOf = (db, tag, event) => active(db, "tagConfig", { tag }, event)[0];

function findTag(db, info, event) {
  const tag = lookUp(db, "tag", info);
  return tag && configOf(db, tag, event) ? tag : undefined;
}

export const tagOf = (db, info, event) => findTag(db, info, event) ?? absent(true, `No such tagInfo: ${repr(info)}`);

/** A tag's own extra options. One that is blocked hides what the parents say. */
export const extraRows = (db, tag, event) => active(db, "tagExtra", { tag }, event);

export function describeTag(db, tag, event) {
  const { arches, locked, perm } = configOf(db, tag, event);
  return {
    arches,
    id: tag.id,
    locked,
    maven_include_all: false,
    maven_support: false,
    name: tag.name,
    perm: perm?.name ?? null,
    perm_id: perm?.id ?? null,
    extra: Object.fromEntries(
      extraRows(db, tag, event)
        .filter((row) => !row.blocked)
        .map(({ key, value }) => [key, value]),
    ),
  };
}

function parseArches(arches) {
  const list = Array.isArray(arches) ? arches : (arches ?? "").split(/[ ,]+/).filter(Boolean);
  const bad = list.find((arch) => !/^[a-zA-Z0-9_-]+$/.test(arch));
  if (bad) throw new Fault(`Architecture can be only [a-zA-Z0-9_-]`);
  return list.join(" ");
}

const permOf = (db, perm) => (perm === null ? null : entry(db, "permissions", perm));

function setExtra(db, tag, extra) {
  for (const [key, value] of Object.entries(extra ?? {})) {
    const [old] = active(db, "tagExtra", { tag, key });
    if (!old || old.blocked || !isDeepStrictEqual(old.value, value)) replace(db, "tagExtra", { tag, key }, { value });
  }
}

export const PLAIN_LINK = { priority: 0, maxdepth: null, intransitive: false, noconfig: false, pkg_filter: "" };

export const reads = {
  getTag({ db }, { tagInfo, strict, event, blocked }) {
    const tag = findTag(db, tagInfo, event);
    if (!tag) return absent(strict, `No such tagInfo: ${repr(tagInfo)}`);
    const marked = extraRows(db, tag, event).map((row) => [row.key, [Boolean(row.blocked), row.value]]);
    const extra = blocked ? { extra: Object.fromEntries(marked) } : {};
    return { ...describeTag(db, tag, event), ...extra, ...(event === null ? {} : { query_event: event }) };
  },
  getTagID: ({ db }, { info, strict }) => (strict ? entry : lookUp)(db, "tag", info)?.id,
};

export const writes = {
  createTag({ db, user }, { name, parent, arches, perm, locked, extra }) {
    requirePerm(user, "tag");
    checkName(name);
    if (findTag(db, name)) throw new Fault(`A tag with the name '${name}' already exists`);
    if (parent && !findTag(db, parent)) throw new Fault(`Parent tag '${parent}' could not be found`);
    const tag = ensure(db, "tag", name);
    create(db, "tagConfig", { tag, arches: parseArches(arches), perm: permOf(db, perm), locked });
    setExtra(db, tag, extra);
    if (parent) create(db, "inheritance", { tag, parent: tagOf(db, parent), ...PLAIN_LINK });
    return tag.id;
  },
  editTag2({ db, user }, { tagInfo, keywords }) {
    requirePerm(user, "tag");
    if ("maven_support" in keywords || "maven_include_all" in keywords) throw new Fault("Maven support not enabled");
    const tag = tagOf(db, tagInfo);
    if ((keywords.name ?? tag.name) !== tag.name) throw notServed("name of editTag2");
    const [blocks, removals] = [keywords.block_extra ?? [], keywords.remove_extra ?? []];
    const both = [...blocks, ...removals].find((key) => key in (keywords.extra ?? {}));
    if (both) throw new Fault(`Can not both add/update and remove tag-extra: '${both}'`);
    const old = configOf(db, tag);
    const { arches = old.arches, locked = old.locked, perm = old.perm, perm_id = perm } = keywords;
    const config = { arches: arches && parseArches(arches), locked, perm: permOf(db, perm_id) };
    if (Object.keys(config).some((key) => config[key] !== old[key])) replace(db, "tagConfig", { tag }, config);
    setExtra(db, tag, keywords.extra);
    for (const key of blocks) replace(db, "tagExtra", { tag, key }, { value: null, blocked: true });
    for (const key of removals) {
      const row = extraRows(db, tag).find((each) => each.key === key && !each.blocked);
      revoke(db, row ?? absent(true, `Tag: ${tag.name} doesn't have extra: ${key}`));
    }
  },
  deleteTag({ db, user }, { tagInfo }) {
    requirePerm(user, "tag");
    const tag = tagOf(db, tagInfo);
    const rows = [
      ...TAG_TABLES.flatMap((table) => active(db, table, { tag })),
      ...active(db, "inheritance", { parent: tag }),
      ...active(db, "targetConfig", {}).filter((row) => row.buildTag === tag || row.destTag === tag),
    ];
    for (const row of rows) revoke(db, row);
  },
};
