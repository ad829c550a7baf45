import { failsAs, ignore, insert, names, unlessAccepted } from "./fixture.ts";
import type { SqlTest } from "./methods.ts";

export const transactionTests: readonly SqlTest[] = [
  {
    name: "commit keeps the changes",
    async run(db) {
      await db.begin();
      await insert(db, 3, "cat");
      await db.commit();
      await db.rollback().catch(ignore);
      return names(db);
    },
    returns: ["ant", "bee", "cat"],
  },
  {
    name: "rollback undoes changes that the transaction could see",
    async run(db) {
      await db.begin();
      await insert(db, 3, "cat");
      const during = await names(db);
      await db.rollback();
      return { during, after: await names(db) };
    },
    returns: { during: ["ant", "bee", "cat"], after: ["ant", "bee"] },
  },
  {
    name: "a transaction goes on after a statement fails",
    async run(db) {
      await db.begin();
      await insert(db, 3, "cat");
      await insert(db, 3, "cow").catch(ignore);
      await insert(db, 4, "dog");
      await db.commit();
      return names(db);
    },
    returns: ["ant", "bee", "cat", "dog"],
  },
  {
    name: "a transaction that a statement has rolled back is no longer open",
    skip: (db) =>
      unlessAccepted(
        db,
        "INSERT OR ROLLBACK INTO sql_test_items (id, name) VALUES (3, 'cat')",
        "INSERT OR ROLLBACK",
      ),
    async run(db) {
      await db.begin();
      await insert(db, 3, "cat");
      await db
        .execute("INSERT OR ROLLBACK INTO sql_test_items (id, name) VALUES (1, 'cow')")
        .catch(ignore);
      await db.begin();
      await insert(db, 4, "dog");
      await db.commit();
      return names(db);
    },
    returns: ["ant", "bee", "dog"],
  },
  {
    name: "a second begin is a TRANSACTION error",
    async run(db) {
      await db.begin();
      await db.begin();
    },
    throws: failsAs("TRANSACTION"),
  },
  {
    name: "commit without begin is a TRANSACTION error",
    run: (db) => db.commit(),
    throws: failsAs("TRANSACTION"),
  },
  {
    name: "rollback without begin is a TRANSACTION error",
    run: (db) => db.rollback(),
    throws: failsAs("TRANSACTION"),
  },
  {
    name: "BEGIN as a statement is a TRANSACTION error",
    run: (db) => db.execute("/* by hand */ begin"),
    throws: failsAs("TRANSACTION"),
  },
];
