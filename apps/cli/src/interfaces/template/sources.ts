// A new interface's sources. Only the entry uses names made from the interface's, so none can clash.
import type { Names } from "./names.ts";

const entry = ({ definition, type, factory }: Names): string =>
  `export { definition as ${definition}, type Instance as ${type} } from "./definition.js";
export { create as ${factory} } from "./implementation.js";
`;

const definition = ({ name }: Names): string =>
  `import { defineInterface, type Implementation, types } from "@tclts/interface";
import { doc } from "./doc.js";

export const definition = defineInterface({
  name: "${name}",
  version: "1.0",
  doc,
  methods: {
    put: { params: [types.text, types.text], usage: "key value" },
    get: { params: [types.text], returns: types.text, usage: "key" },
    clear: {},
  },
  // From Tcl and from the command line: -sample TEXT
  options: { sample: " two {words " },
  setUp: (object) => object.clear(),
  // One test for each promise in the doc. Await every call: the object may be written in Tcl.
  tests: [
    {
      name: "a value keeps its exact text",
      async run(object, { options }) {
        await object.put("key", options.sample);
        return (await object.get("key")) === options.sample;
      },
      returns: true,
    },
    {
      name: "a later value replaces an earlier one",
      async run(object) {
        await object.put("key", "old");
        await object.put("key", "new");
        return object.get("key");
      },
      returns: "new",
    },
    {
      name: "a key that was cleared is an error",
      async run(object) {
        await object.put("gone", "value");
        await object.clear();
        return object.get("gone");
      },
      throws: { errorCode: ["KEY", "UNKNOWN"] },
    },
  ],
});

export type Instance = Implementation<typeof definition>;
`;

const doc = ({ name }: Names): string =>
  `export const doc = \`<manpage package="${name}" title="${name}" id="${name}" cat="interface">
<namesection>
  <name>${name}</name>
  <desc>keeps text under keys</desc>
</namesection>
<section>
  <title>METHODS</title>
  <commandlist>
    <commanddef>
      <command><cmd>object</cmd> <method>put</method> <m>key</m> <m>value</m></command>
      <desc>Keeps the value exactly as it is, in place of any that the key had.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>object</cmd> <method>get</method> <m>key</m></command>
      <desc>Returns the value of the key. With none, the error code is <l>KEY UNKNOWN</l>.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>object</cmd> <method>clear</method></command>
      <desc>Removes all keys.</desc>
    </commanddef>
  </commandlist>
</section>
<section>
  <title>TEST OPTIONS</title>
  <optlist>
    <optdef>
      <optname>-sample</optname><optarg>text</optarg>
      <desc>A value that the object must be able to keep.</desc>
    </optdef>
  </optlist>
</section>
</manpage>
\`;
`;

const IMPLEMENTATION = `import { advertise } from "@tclts/interface";
import { definition, type Instance } from "./definition.js";

export function create(): Instance {
  const values = new Map<string, string>();
  const object: Instance = {
    put(key, value) {
      values.set(key, value);
    },
    get(key) {
      const value = values.get(key);
      if (value !== undefined) return value;
      // Tcl sees errorCode as the error's -errorcode.
      throw Object.assign(new Error(\`unknown key "\${key}"\`), { errorCode: ["KEY", "UNKNOWN"] });
    },
    clear() {
      values.clear();
    },
  };
  return advertise(object, definition);
}
`;

export const sourceFiles = (names: Names): Record<string, string> => ({
  "src/index.ts": entry(names),
  "src/definition.ts": definition(names),
  "src/doc.ts": doc(names),
  "src/implementation.ts": IMPLEMENTATION,
});
