import { lookUp } from "../database.js";
import { repr } from "../faults.js";
import { absent } from "../query.js";
import { userOf } from "../rights.js";

const describe = ({ id, name }) => ({ id, name, status: 0, usertype: 0, krb_principals: [] });

export const reads = {
  getKojiVersion: ({ db }) => db.settings.version,
  getAPIVersion: () => 1,
  hello: () => "Hello World",
  echo: (_, { rest }) => rest,
  getLoggedInUser: ({ user, session }) =>
    user && { ...describe(user), authtype: session?.authtype ?? 0, krb_principal: null },
  getUser({ db, user }, { userInfo, strict }) {
    const found = userInfo === null ? user : lookUp(db, "users", userInfo);
    return found ? describe(found) : absent(strict, `No such user: ${repr(userInfo)}`);
  },
  getPerms: ({ user }) => user?.perms ?? [],
  getUserPerms: ({ db, user }, { userID }) => userOf(db, userID ?? user).perms,
  hasPerm: ({ user }, { perm }) => user?.perms.includes(perm) ?? false,
  getAllPerms: ({ db }) => db.permissions.map(({ id, name }) => ({ id, name, description: null })),
  listCGs({ db }) {
    const usersOf = (generator) => db.users.filter((user) => user.generators.includes(generator));
    const granted = db.content_generator.filter((generator) => usersOf(generator).length > 0);
    return Object.fromEntries(
      granted.map((each) => [each.name, { id: each.id, users: usersOf(each).map((user) => user.name) }]),
    );
  },
  listBTypes: ({ db }, { query }) =>
    db.btype.filter(({ id, name }) => (query?.name ?? name) === name && (query?.id ?? id) === id),
};
