import { buildOf } from "../builds.js";
import { entry, matches, TAG_TABLES } from "../database.js";
import { notServed, requireId } from "../faults.js";
import { absent, between } from "../query.js";
import { lineage } from "./inheritance.js";
import { tagOf } from "./tags.js";

/** The ids of the events that changed any of these tags, in order. */
export function changeEvents(db, tags) {
  const rows = TAG_TABLES.flatMap((table) => db[table].filter((row) => tags.includes(row.tag)));
  return rows
    .flatMap((row) => (row.revoked ? [row.created.id, row.revoked.id] : [row.created.id]))
    .sort((a, b) => a - b);
}

const describeRow = ({ tag, created, creator, revoked, revoker }) => ({
  active: revoked ? null : true,
  create_event: created.id,
  create_ts: created.ts,
  creator_id: creator.id,
  creator_name: creator.name,
  revoke_event: revoked?.id ?? null,
  revoke_ts: revoked?.ts ?? null,
  revoker_id: revoker?.id ?? null,
  revoker_name: revoker?.name ?? null,
  "tag.name": tag.name,
  tag_id: tag.id,
});

const HISTORIES = {
  tag_config: {
    table: "tagConfig",
    describe: ({ arches, locked, perm }) => ({
      arches,
      locked,
      maven_include_all: false,
      maven_support: false,
      perm_id: perm?.id ?? null,
      "permission.name": perm?.name ?? null,
    }),
  },
  tag_listing: {
    table: "listing",
    describe: ({ build: { id, state, epoch, name, version, release } }) => ({
      ...{ build_id: id, "build.state": state },
      ...{ epoch, name, version, release },
    }),
  },
};

export const reads = {
  getLastEvent: ({ db }, { before, strict }) =>
    db.events.findLast(({ ts }) => between(null, before)(ts)) ?? absent(strict, "No event found"),
  getEvent: ({ db }, { id, strict }) => db.events[id - 1] ?? absent(strict, "query returned no rows"),
  tagLastChangeEvent: ({ db }, { tag, before, inherit }) =>
    changeEvents(db, lineage(db, tagOf(db, tag), before, inherit)).findLast((id) => before === null || id < before),
  tagChangedSinceEvent({ db }, { event, taglist }) {
    const tags = taglist.map((id) => db.tag[requireId(id) - 1]);
    return changeEvents(db, tags).some((id) => id > event);
  },
  queryHistory({ db }, { tables, keywords: { tag, build, ...others } }) {
    const unknown = [...Object.keys(others), ...(tables ?? ["all tables"]).filter((name) => !HISTORIES[name])];
    if (unknown.length > 0) throw notServed(`queryHistory with ${unknown.join(", ")}`);
    const where = { ...(tag ? { tag: entry(db, "tag", tag) } : {}), ...(build ? { build: buildOf(db, build) } : {}) };
    const history = ({ table, describe }) =>
      db[table].filter((row) => matches(row, where)).map((row) => ({ ...describeRow(row), ...describe(row) }));
    return Object.fromEntries(tables.map((name) => [name, history(HISTORIES[name])]));
  },
};
