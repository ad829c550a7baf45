import {
  CONSTRUCTORS,
  SUBCOMMANDS,
  TCL_COMMANDS,
  TK_COMMANDS,
  WAITING_COMMANDS,
} from "@tclts/r-bridge/internal";

/** R has a dot where the bridge starts a command's second word with a capital: `tkwm.title`. */
function rName(name: string, [, second]: string[]): string {
  return second ? `${name.slice(0, -second.length)}.${second}` : name;
}

function define(table: Record<string, string>, definition: (words: string) => string): string {
  const rows = Object.entries(table).map(([name, command]) => {
    const words = command.split(" ");
    const quoted = words.map((word) => JSON.stringify(word)).join(", ");
    return `${rName(name, words)} <- ${definition(quoted)}\n`;
  });
  return rows.join("");
}

/** The functions that stand for one Tcl command each. */
export function wrappers(): string {
  const commands = { ...TCL_COMMANDS, ...TK_COMMANDS, ...WAITING_COMMANDS };
  return [
    define(commands, (words) => `function(...) tcl(${words}, ...)`),
    define(SUBCOMMANDS, (words) => `function(widget, ...) tcl(widget, ${words}, ...)`),
    define(CONSTRUCTORS, (type) => `function(parent, ...) tkwidget(parent, ${type}, ...)`),
  ].join("");
}
