import { active, entry, replace, revoke } from "../database.js";
import { Fault, requireId } from "../faults.js";
import { requirePerm } from "../rights.js";
import { describeTag, extraRows, PLAIN_LINK, tagOf } from "./tags.js";

const FIELDS = Object.keys(PLAIN_LINK);
const settingsOf = (link) => Object.fromEntries(FIELDS.map((field) => [field, link[field]]));

const parentLinks = (db, tag, event) =>
  active(db, "inheritance", { tag }, event).sort((a, b) => a.priority - b.priority);

const describeLink = (link) => ({
  ...settingsOf(link),
  name: link.parent.name,
  parent_id: link.parent.id,
  child_id: link.tag.id,
});

/** A tag's ancestors, depth first and by priority, each with what the links on the way put on it. */
export function ancestors(db, tag, event) {
  const found = [];
  const visit = (child, from) => {
    for (const link of parentLinks(db, child, event)) {
      if (link.intransitive && from.depth > 0) continue;
      const limits = [link.maxdepth, from.room === null ? null : from.room - 1].filter((limit) => limit !== null);
      const step = {
        link,
        tag: link.parent,
        depth: from.depth + 1,
        room: limits.length > 0 ? Math.min(...limits) : null,
        noconfig: from.noconfig || link.noconfig,
        filters: link.pkg_filter ? [...from.filters, link.pkg_filter] : from.filters,
      };
      const covers = (earlier) =>
        earlier.tag === step.tag &&
        (earlier.room === null || (step.room !== null && earlier.room >= step.room)) &&
        (!earlier.noconfig || step.noconfig) &&
        earlier.filters.every((filter) => step.filters.includes(filter));
      if (step.tag === tag || found.some(covers)) continue;
      found.push(step);
      if (step.room !== 0) visit(step.tag, step);
    }
  };
  visit(tag, { depth: 0, room: null, noconfig: false, filters: [] });
  return found;
}

/** The tag itself, then its ancestors if `inherit`. */
export const lineage = (db, tag, event, inherit = true) => [
  tag,
  ...(inherit ? ancestors(db, tag, event).map((step) => step.tag) : []),
];

export function buildConfig(db, tag, event) {
  const config = { ...describeTag(db, tag, event), config_inheritance: { extra: {}, arches: null } };
  const settled = new Set(extraRows(db, tag, event).map(({ key }) => key));
  for (const step of ancestors(db, tag, event).filter(({ noconfig }) => !noconfig)) {
    const parent = describeTag(db, step.tag, event);
    const origin = { id: parent.id, name: parent.name };
    if (!config.arches && parent.arches) [config.arches, config.config_inheritance.arches] = [parent.arches, origin];
    for (const { key, value, blocked } of extraRows(db, step.tag, event).filter((row) => !settled.has(row.key))) {
      settled.add(key);
      if (!blocked) config.extra[key] = value;
      config.config_inheritance.extra[key] = origin;
    }
  }
  return config;
}

export const reads = {
  getInheritanceData: ({ db }, { tag, event }) => parentLinks(db, entry(db, "tag", tag), event).map(describeLink),
  getFullInheritance: ({ db }, { tag, event }) =>
    ancestors(db, entry(db, "tag", tag), event).map(({ link, depth, room, noconfig, filters }) => ({
      ...describeLink(link),
      noconfig,
      currdepth: depth,
      nextdepth: room,
      filter: filters,
    })),
  getBuildConfig: ({ db }, { tag, event }) => buildConfig(db, tagOf(db, tag, event), event),
};

export const writes = {
  setInheritanceData({ db, user }, { tag: info, data, clear }) {
    const tag = entry(db, "tag", info);
    requirePerm(user, "tag");
    const changes = [data].flat();
    for (const change of changes) {
      const needed = change["delete link"] ? ["parent_id"] : ["parent_id", ...FIELDS];
      const missing = needed.find((field) => !(field in change));
      if (missing) throw new Fault(`No value for ${missing}`);
    }
    for (const link of parentLinks(db, tag)) {
      const change = changes.find(({ parent_id }) => parent_id === link.parent.id);
      if (change ? change["delete link"] : clear) revoke(db, link);
    }
    for (const change of changes.filter((each) => !each["delete link"])) {
      const key = { tag, parent: tagOf(db, requireId(change.parent_id)) };
      const [old] = active(db, "inheritance", key);
      // With `clear` even an unchanged link is written anew, which makes the tag's repo stale.
      if (clear || FIELDS.some((field) => old?.[field] !== change[field]))
        replace(db, "inheritance", key, settingsOf(change));
    }
    for (const { priority } of parentLinks(db, tag)) {
      const ids = active(db, "inheritance", { tag, priority }).map((link) => link.parent.id);
      if (ids.length < 2) continue;
      throw new Fault(
        `Multiple parent tags ([${ids.join(", ")}]) cannot have the same priority value (${priority}) on child tag ${tag.id}`,
      );
    }
  },
};
