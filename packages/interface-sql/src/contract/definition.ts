import { defineInterface, type Implementation } from "@tclts/interface";
import { doc } from "./doc.ts";
import { createTables, dropTables, failsAs } from "./fixture.ts";
import { methods, options, type SqlTest } from "./methods.ts";
import { statementTests } from "./statement-tests.ts";
import { transactionTests } from "./transaction-tests.ts";
import { valueTests } from "./value-tests.ts";

/** Gives a test fresh tables, and removes them whatever happens. */
function withTables(test: SqlTest): SqlTest {
  return {
    ...test,
    async run(db, context) {
      // Wrapped, so that a failure here cannot pass for the error that the test expects.
      await createTables(db).catch((error) => {
        throw new Error(`could not create the test table: ${error.message}`);
      });
      try {
        return await test.run(db, context);
      } finally {
        await dropTables(db);
      }
    },
  };
}

const closeTest: SqlTest = {
  name: "a closed connection gives a CLOSED error",
  skip: (_db, { options }) => !options.close && "the close option is off",
  async run(db) {
    await db.close();
    await db.query("SELECT 1");
  },
  throws: failsAs("CLOSED"),
};

export const sqlInterface = defineInterface({
  name: "sql",
  version: "1.0",
  doc,
  methods,
  options,
  tests: [...[...statementTests, ...valueTests, ...transactionTests].map(withTables), closeTest],
});

/** An open connection to a database. */
export type SqlConnection = Implementation<typeof sqlInterface>;
