// A new interface's manifest, configuration and README.
import library from "@tclts/interface/package.json" with { type: "json" };
import interp from "@tclts/interp/package.json" with { type: "json" };
import type { Names } from "./names.ts";

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const FENCE = "```";

const manifest = ({ name, npm, definition }: Names): object => ({
  name: npm,
  version: "1.0.0",
  description: `The ${name} interface for tclts: definition, doc and compliance tests`,
  keywords: ["tclts", "tclts-interface"],
  type: "module",
  engines: { node: ">=20" },
  exports: { ".": { types: "./dist/src/index.d.ts", default: "./dist/src/index.js" } },
  files: ["dist/src"],
  tclts: {
    interfaces: { [name]: { version: "1.0", module: "./dist/src/index.js", export: definition } },
  },
  scripts: {
    build: "tsc",
    test: "tsc && node --test dist/test/compliance.test.js",
    prepack: "tsc",
  },
  dependencies: { "@tclts/interface": `^${library.version}` },
  devDependencies: {
    "@tclts/interp": `^${interp.version}`,
    "@types/node": "^20.19.0",
    typescript: "^5.9.0",
  },
});

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    module: "NodeNext",
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: ["node"],
    rootDir: ".",
    outDir: "dist",
  },
  include: ["src", "test"],
};

const readme = ({ name, npm, factory }: Names): string => `# ${npm}

The \`${name}\` interface for tclts: a contract that objects in Tcl and TypeScript are tested against.

${FENCE}sh
npm install ${npm}
${FENCE}

${FENCE}ts
import { ${factory} } from "${npm}";

const object = ${factory}();
await object.put("colour", "green");
await object.get("colour"); // "green"
${FENCE}

Once it is installed, a script that \`tclts\` runs can \`package require interface\` and then
\`interface test ${name} OBJECT\`.

## Working on it

${FENCE}sh
npm install
npm test
tclts --doc-interface ${name}
tclts --test-interface ${name} test/sound.tcl sound
tclts --test-interface ${name} dist/src/index.js ${factory} --format junit
${FENCE}

\`put\`, \`get\` and \`clear\` are there to be replaced by your own methods, in these files:

| File | Holds |
|---|---|
| \`src/definition.ts\` | The methods, options and compliance tests |
| \`src/doc.ts\` | The documentation, as TMML |
| \`src/implementation.ts\`, \`test/sound.tcl\` | A sound implementation in each language |
| \`test/faulty.ts\` | Faulty implementations, and the tests that each must fail |

A published version of an interface never changes. Added methods make a new minor version, and anything
else a new major one. The version is in \`src/definition.ts\`, \`test/sound.tcl\` and the \`tclts\` field of package.json.
`;

export const projectFiles = (names: Names): Record<string, string> => ({
  "package.json": json(manifest(names)),
  "tsconfig.json": json(TSCONFIG),
  ".gitignore": "node_modules/\ndist/\n",
  "README.md": readme(names),
});
