import { randomBytes } from "node:crypto";
import { insert, lookUp } from "./database.js";
import { Code, Fault } from "./faults.js";
import { addUser, requireLogin } from "./rights.js";

const AuthType = { password: 0, certificate: 2 };

function credentials({ headers, query }) {
  const id = headers["koji-session-id"];
  if (id !== undefined) {
    const callnum = headers["koji-session-callnum"] ?? headers["koji-callnum"] ?? null;
    return { id, key: headers["koji-session-key"], callnum };
  }
  if (query.size === 0) return null;
  const missing = ["session-id", "session-key"].find((name) => !query.has(name));
  if (missing) throw new Fault(`'${missing}' not specified in session args`, Code.auth);
  return { id: query.get("session-id"), key: query.get("session-key"), callnum: query.get("callnum") };
}

function checkCallNumber(session, text, method) {
  if (text === null) return null;
  if (!/^-?\d+$/.test(text)) throw new Fault(`Invalid callnum: '${text}'`, Code.auth);
  const [callnum, last] = [Number(text), session.callnum];
  if (last !== null && last > callnum) throw new Fault(`${last} > ${callnum} (session ${session.id})`, Code.sequence);
  if (last === callnum) {
    throw new Fault(`unable to retry call ${callnum} (method ${method}) for session ${session.id}`, Code.retry);
  }
  return callnum;
}

/** Who is calling: `{ session, user, callnum }`, all null for an anonymous call. */
export function identify(db, request, method) {
  const given = credentials(request);
  if (!given) return { session: null, user: null, callnum: null };
  const session = db.sessions[Number(given.id) - 1];
  if (!session || session.closed || session.key !== given.key || session.address !== request.address) {
    throw new Fault("Invalid session or bad credentials", Code.auth);
  }
  if (session.expired && method !== "login" && method !== "sslLogin") {
    throw new Fault(`session "${session.id}" has expired`, Code.expired);
  }
  const callnum = checkCallNumber(session, given.callnum, method);
  if (session.expired) return { session, user: null, callnum: null };
  const locks = (other) => other !== session && other.user === session.user && other.exclusive && !other.closed;
  if (db.sessions.some(locks) && !["exclusiveSession", "login", "logout"].includes(method)) {
    throw new Fault("User locked by another session", Code.locked);
  }
  return { session, user: session.user, callnum };
}

function openSession({ db, session: old, request }, user, authtype, renew) {
  const fresh = { user, authtype, address: request.address, callnum: null };
  const session = renew && old ? old : insert(db, "sessions", fresh);
  Object.assign(session, { key: `${user.id}-${randomBytes(10).toString("hex")}`, expired: false });
  return { "session-id": session.id, "session-key": session.key, "header-auth": true };
}

export const sessionCalls = {
  login(context, { user: name, password, renew }) {
    const refusal = new Fault("invalid username or password", Code.auth);
    if (typeof password !== "string" || password === "") throw refusal;
    if (context.user) throw new Fault("Already logged in", Code.auth);
    const user = context.db.users.find((each) => each.name === name && each.password === password);
    if (!user) throw refusal;
    return openSession(context, user, AuthType.password, renew);
  },
  sslLogin(context, { renew }) {
    if (context.user) throw new Fault("Already logged in", Code.auth);
    const name = context.request.certifiedName;
    if (!name) throw new Fault("could not verify client: None", Code.auth);
    const user = lookUp(context.db, "users", name) ?? addUser(context.db, name);
    return openSession(context, user, AuthType.certificate, renew);
  },
  logout({ user, session }) {
    if (!user) throw new Fault("Not logged in", Code.auth);
    session.closed = true;
  },
  exclusiveSession({ user, session }) {
    requireLogin(user);
    session.exclusive = true;
  },
};
