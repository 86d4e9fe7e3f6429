import { insert, lookUp } from "./database.js";
import { Code, Fault, repr } from "./faults.js";

export const addUser = (db, name, { password = null, perms = [] } = {}) =>
  insert(db, "users", { name, password, perms: [...perms], generators: [] });

export function userOf(db, info) {
  const user = lookUp(db, "users", info);
  if (!user) throw new Fault(`No such user: ${repr(info)}`);
  return user;
}

export const may = (user, perm) => Boolean(user?.perms.some((held) => held === perm || held === "admin"));

export function requireLogin(user) {
  if (!user) throw new Fault("you must be logged in for this operation", Code.notAllowed);
}

export function requirePerm(user, perm) {
  if (may(user, perm)) return;
  const who = user ? `logged in as ${user.name}` : "user not logged in";
  throw new Fault(`${perm} permission required (${who})`, Code.notAllowed);
}
