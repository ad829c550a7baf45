const method = (name: string, args: string, description: string): string => `
    <commanddef>
      <command><cmd>db</cmd> <method>${name}</method> ${args}</command>
      <desc>${description}</desc>
    </commanddef>`;

const error = (kind: string, description: string): string => `
    <dle><dt><l>${kind}</l></dt><dd>${description}</dd></dle>`;

const STATEMENT = "<m>sql</m> ?<m>params</m>?";

export const doc = `<manpage package="sql" title="sql" id="sql" cat="interface">
<namesection>
  <name>sql</name>
  <desc>an open connection to an SQL database</desc>
</namesection>
<section>
  <title>METHODS</title>
  <commandlist>${[
    method(
      "query",
      STATEMENT,
      "Runs one statement and returns its rows: a list of dicts, keyed by column name. A second column <l>id</l> is <l>id#2</l>.",
    ),
    method(
      "execute",
      STATEMENT,
      "Runs one statement and returns how many rows it inserted, updated or deleted.",
    ),
    method(
      "begin",
      "",
      "Starts a transaction. A statement that fails inside it is undone, and the transaction goes on, unless the SQL asks for a rollback.",
    ),
    method(
      "commit",
      "",
      "Ends the transaction and keeps its changes. If that fails, they are undone.",
    ),
    method("rollback", "", "Ends the transaction and undoes its changes."),
    method("tables", "", "Returns the sorted names of the user's tables."),
    method(
      "columns",
      "<m>table</m>",
      "Returns the names of the table's columns, in the order declared.",
    ),
    method(
      "close",
      "",
      "Ends the connection, undoing an open transaction. Closing again does nothing.",
    ),
  ].join("")}
  </commandlist>
</section>
<section>
  <title>PARAMETERS AND VALUES</title>
  <p>In <m>sql</m>, <l>:name</l> stands for the value under that key of the dict <m>params</m>, and
  <l>@name</l> for the same value taken as bytes. A missing key gives NULL. A value is never read as SQL.</p>
  <example>db query {SELECT title FROM books WHERE year > :year} {year 1900}</example>
  <p>Text, 64-bit integers, reals and bytes come back exactly. Truth is 1 or 0.
  A NULL is <l>null</l> in JavaScript; in Tcl the row lacks that key.</p>
</section>
<section>
  <title>ERRORS</title>
  <p>The message is the database's own. The error code is <l>SQL</l> followed by one of these:</p>
  <dl>${[
    error("SYNTAX", "The text is not exactly one valid statement."),
    error("UNDEFINED", "There is no such table, column or function."),
    error("CONSTRAINT", "A key, reference, check or NOT NULL would be broken."),
    error("PARAMETER", "A value cannot be stored, such as text with a NUL character."),
    error(
      "TRANSACTION",
      "A transaction is already open, is not open, or is controlled by a statement instead of a method.",
    ),
    error("CLOSED", "The connection is closed."),
    error("OTHER", "Anything else."),
  ].join("")}
  </dl>
</section>
<section>
  <title>TEST OPTIONS</title>
  <p>The tests roll back an open transaction, and drop and create the tables <l>sql_test_items</l>
  and <l>sql_test_extra</l>.</p>
  <optlist>
    <optdef>
      <optname>-bytesType</optname><optarg>type</optarg>
      <desc>The column type for bytes. By default BYTEA is tried, then BLOB.</desc>
    </optdef>
    <optdef>
      <optname>-close</optname><optarg>boolean</optarg>
      <desc>Whether the last test may close the connection. The default is false.</desc>
    </optdef>
  </optlist>
</section>
</manpage>
`;
