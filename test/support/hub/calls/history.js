import { buildOf } from "../builds.js";
import { entry, TAG_TABLES } from "../database.js";
import { notServed, requireId } from "../faults.js";
import { absent, applyQueryOptions, between } from "../query.js";
import { lineage } from "./inheritance.js";
import { tagOf } from "./tags.js";

/** The ids of the events that changed any of these tags, in order. */
export function changeEvents(db, tags) {
  const rows = TAG_TABLES.flatMap((table) => db[table].filter((row) => tags.includes(row.tag)));
  return rows
    .flatMap((row) => (row.revoked ? [row.created.id, row.revoked.id] : [row.created.id]))
    .sort((a, b) => a - b);
}

const describeRow = ({ created, creator, revoked, revoker }) => ({
  active: revoked ? null : true,
  create_event: created.id,
  create_ts: created.ts,
  creator_id: creator.id,
  creator_name: creator.name,
  revoke_event: revoked?.id ?? null,
  revoke_ts: revoked?.ts ?? null,
  revoker_id: revoker?.id ?? null,
  revoker_name: revoker?.name ?? null,
});

const named = (field, row) => ({ [`${field}.name`]: row.name, [`${field}_id`]: row.id });
const pythonJson = (value) => JSON.stringify(value, null, 1).replace(/,\n */g, ", ").replace(/\n */g, "");

const HISTORIES = {
  tag_config: {
    table: "tagConfig",
    keys: ["tag"],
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
    keys: ["tag", "build", "package"],
    describe: ({ build: { id, state, epoch, name, version, release } }) => ({
      ...{ build_id: id, "build.state": state },
      ...{ epoch, name, version, release },
    }),
  },
  tag_extra: {
    table: "tagExtra",
    keys: ["tag", "xkey"],
    describe: ({ key, value, blocked }) => ({ key, value: blocked ? null : pythonJson(value) }),
  },
  tag_inheritance: {
    table: "inheritance",
    keys: ["tag"],
    describe: ({ parent, priority, maxdepth, intransitive, noconfig, pkg_filter }) => ({
      ...named("parent", parent),
      ...{ priority, maxdepth, intransitive, noconfig, pkg_filter },
    }),
  },
  tag_packages: {
    table: "packageList",
    keys: ["tag", "package"],
    describe: ({ pkg, blocked }) => ({ ...named("package", pkg), blocked, extra_arches: null }),
  },
  tag_external_repos: {
    table: "tagExternalRepos",
    keys: ["tag"],
    describe: ({ repo, priority, mode, arches }) => ({
      ...named("external_repo", repo),
      priority,
      merge_mode: mode,
      arches,
    }),
  },
};

const eventsOf = ({ created, revoked }) => (revoked ? [created, revoked] : [created]);
const is =
  (wanted, ...rowsOf) =>
  (row) =>
    rowsOf.some((rowOf) => rowOf(row) === wanted);

/** These fit only some tables; the hub leaves the others out of its answer. */
const KEY_FILTERS = {
  tag: (db, info) =>
    is(
      entry(db, "tag", info),
      (row) => row.tag,
      (row) => row.parent,
    ),
  build: (db, info) => is(buildOf(db, info), (row) => row.build),
  package: (db, info) => is(entry(db, "package", info), (row) => (row.build ?? row).pkg),
  xkey: (_, key) => is(key, (row) => row.key),
};

const FILTERS = {
  ...KEY_FILTERS,
  active: (_, wanted) => (row) => wanted === null || Boolean(wanted) === !row.revoked,
  afterEvent: (_, id) => (row) => eventsOf(row).some((event) => event.id > id),
  beforeEvent: (_, id) => (row) => eventsOf(row).some((event) => event.id < id),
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
  queryHistory({ db }, { tables, keywords: { queryOpts, ...filters } }) {
    const unknown = [
      ...Object.keys(filters).filter((name) => !FILTERS[name]),
      ...(tables ?? ["all tables"]).filter((name) => !HISTORIES[name]),
    ];
    if (unknown.length > 0) throw notServed(`queryHistory with ${unknown.join(", ")}`);
    const tests = Object.entries(filters).map(([name, value]) => FILTERS[name](db, value));
    const fits = (name) => Object.keys(filters).every((key) => !KEY_FILTERS[key] || HISTORIES[name].keys.includes(key));
    const history = ({ table, describe }) => {
      const rows = db[table].filter((row) => tests.every((test) => test(row)));
      return applyQueryOptions(
        rows.map((row) => ({ ...describeRow(row), ...named("tag", row.tag), ...describe(row) })),
        queryOpts,
      );
    };
    return Object.fromEntries(tables.filter(fits).map((name) => [name, history(HISTORIES[name])]));
  },
};
