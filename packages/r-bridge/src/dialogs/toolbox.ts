import type { CommandApi } from "../api/commands.ts";
import type { VariableApi } from "../api/variables.ts";
import type { WindowApi } from "../api/windows.ts";
import type { WrapperApi } from "../wrappers/commands.ts";
import type { WidgetApi } from "../wrappers/widgets.ts";

/** The dialogs are written with the rest of the bridge, as any program would be. */
export type Toolbox = CommandApi & VariableApi & WindowApi & WidgetApi & WrapperApi;
