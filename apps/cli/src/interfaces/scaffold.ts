import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../options.ts";

/** Such a name is safe in code, XML and an npm name, and its end cannot be taken for a version. */
const NAME = /^[a-z][a-z0-9]*(?:[-_.][a-z][a-z0-9]*)*$/i;

/** What each `%word%` of the template stands for. Only its entry declares these, so none can clash. */
function namesFor(name: string): Record<string, string> {
  const type = name.replace(/(?:^|[-_.])(.)/g, (_, first: string) => first.toUpperCase());
  return {
    name,
    npm: `tclts-interface-${name.toLowerCase()}`,
    definition: `${type[0].toLowerCase()}${type.slice(1)}Interface`,
    type,
    factory: `create${type}`,
  };
}

/** Writes a standalone npm package for an interface into a folder that is new or empty. */
export function scaffold(name: string, folder: string): void {
  if (!NAME.test(name)) {
    throw new UsageError(
      `bad interface name "${name}": use words that begin with a letter, such as key-value, and no version`,
    );
  }
  if (name === "interface") throw new UsageError('the interface "interface" exists already');
  const isInUse = (): boolean =>
    !statSync(folder).isDirectory() || readdirSync(folder).some((entry) => entry !== ".git");
  if (existsSync(folder) && isInUse()) throw new UsageError(`"${folder}" is not an empty folder`);
  const names = namesFor(name);
  const template = readFileSync(new URL("interface-template.json", import.meta.url), "utf8");
  for (const [path, text] of Object.entries<string>(JSON.parse(template))) {
    const filled = text.replace(/%(\w+)%/g, (mark, word: string) => names[word] ?? mark);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), filled, { flag: "wx" });
  }
}
