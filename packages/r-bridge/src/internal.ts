// Not public: the tables from which @tclts/webr writes its R functions when it is built.
export { TCL_COMMANDS, TK_COMMANDS, WAITING_COMMANDS } from "./wrappers/command-tables.ts";
export { SUBCOMMANDS } from "./wrappers/subcommand-table.ts";
export { CONSTRUCTORS } from "./wrappers/widgets.ts";
