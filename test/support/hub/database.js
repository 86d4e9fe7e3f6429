import { Code, Fault, repr } from "./faults.js";

/** Rows of these tables are never changed: one event creates them and a later one revokes them. */
export const TAG_TABLES = [
  "tagConfig",
  "tagExtra",
  "inheritance",
  "packageList",
  "groupList",
  "groupPackages",
  "listing",
  "tagExternalRepos",
];

const TABLES = [
  ...TAG_TABLES,
  ...["targetConfig", "events", "users", "permissions", "btype", "content_generator", "tag", "package", "groups"],
  ...["targets", "builds", "rpms", "archives", "buildroots", "tasks", "repos", "repoRequests", "sessions"],
  "external_repo",
];

/** A hub's whole state. Rows point at each other directly, and a row's id is its place in its table. */
export function createDatabase(settings) {
  return {
    ...Object.fromEntries(TABLES.map((name) => [name, []])),
    settings,
    /** The file server's content, by path below the top directory. */
    files: new Map(),
    /** The headers of the RPMs that tasks have made, by the same paths. */
    taskRpms: new Map(),
    uploadOwners: new Map(),
    microseconds: 0,
    transaction: null,
  };
}

/** Seconds since 1970, never the same twice. */
export function now(db) {
  db.microseconds = Math.max(db.microseconds + 1, Date.now() * 1000 + 1);
  return db.microseconds / 1e6;
}

export function timeText(seconds) {
  if (seconds === null) return null;
  const fraction = Math.round((seconds % 1) * 1e6);
  const whole = new Date(Math.floor(seconds) * 1000).toISOString().slice(0, 19).replace("T", " ");
  return `${whole}${fraction ? `.${String(fraction).padStart(6, "0")}` : ""}+00:00`;
}

/** The pair of fields in which Koji gives a time. */
export const times = (name, seconds) => ({ [`${name}_time`]: timeText(seconds), [`${name}_ts`]: seconds });

/** Runs `work` as `user`. All its changes share one event, and are undone if it throws. */
export function transact(db, user, work) {
  const outer = db.transaction;
  const transaction = { user, event: null, undo: [] };
  db.transaction = transaction;
  try {
    return work(transaction);
  } catch (error) {
    for (const undo of transaction.undo.reverse()) undo();
    throw error;
  } finally {
    db.transaction = outer;
  }
}

export function insert(db, table, fields) {
  const row = { id: db[table].length + 1, ...fields };
  db[table].push(row);
  db.transaction.undo.push(() => db[table].pop());
  return row;
}

export function update(db, row, changes) {
  const before = Object.fromEntries(Object.keys(changes).map((key) => [key, row[key]]));
  db.transaction.undo.push(() => Object.assign(row, before));
  return Object.assign(row, changes);
}

export function currentEvent(db) {
  db.transaction.event ??= insert(db, "events", { ts: now(db) });
  return db.transaction.event;
}

export const create = (db, table, fields) =>
  insert(db, table, {
    ...fields,
    created: currentEvent(db),
    creator: db.transaction.user,
    revoked: null,
    revoker: null,
  });

export const revoke = (db, row) => update(db, row, { revoked: currentEvent(db), revoker: db.transaction.user });

export const matches = (row, where) => Object.keys(where).every((key) => row[key] === where[key]);

/** The rows in force after an event, or now. */
export function active(db, table, where, event = null) {
  if (event !== null && !Number.isInteger(event)) throw new Fault(`Invalid event: ${repr(event)}`);
  const inForce = (row) =>
    event === null ? !row.revoked : row.created.id <= event && !(row.revoked && row.revoked.id <= event);
  return db[table].filter((row) => matches(row, where) && inForce(row));
}

/** Revokes what `key` selects and creates its successor. */
export function replace(db, table, key, fields) {
  for (const row of active(db, table, key)) revoke(db, row);
  return create(db, table, { ...key, ...fields });
}

/** A row by its id or name, or by a struct that holds either. */
export function lookUp(db, table, info) {
  const key = info?.id ?? info?.name ?? info;
  if (Number.isInteger(key)) return db[table][key - 1];
  if (typeof key === "string") return db[table].find((row) => row.name === key);
  throw new Fault(`Invalid name or id value: ${repr(info)}`, Code.parameter);
}

export function entry(db, table, info) {
  const row = lookUp(db, table, info);
  if (!row) throw new Fault(`No such entry in table ${table}: ${info}`);
  return row;
}

export const ensure = (db, table, name) => lookUp(db, table, name) ?? insert(db, table, { name });

export function checkName(name) {
  if (typeof name !== "string") throw new Fault("Name should be string");
  if (name.length > 256) throw new Fault(`Name ${name} is too long. Max length is 256 characters`);
  if (!/^[A-Za-z0-9/_.+-]+$/.test(name)) throw new Fault(`Name ${name} does not match RegexNameInternal value`);
}

/** Whether the hub plays a Koji older than 1.`minor`. */
export const isBefore = (db, minor) => Number(db.settings.version.split(".")[1]) < minor;
