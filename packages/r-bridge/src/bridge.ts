import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { commandApi } from "./api/commands.ts";
import { type PackageApi, packageApi } from "./api/packages.ts";
import * as valueApi from "./api/values.ts";
import { variableApi } from "./api/variables.ts";
import { windowApi } from "./api/windows.ts";
import { type PagerApi, pagerApi } from "./dialogs/pager.ts";
import { type ProgressBarApi, progressBarApi } from "./dialogs/progress-bar.ts";
import { type SelectListApi, selectListApi } from "./dialogs/select-list.ts";
import { type StandardDialogApi, standardDialogApi } from "./dialogs/standard.ts";
import type { Toolbox } from "./dialogs/toolbox.ts";
import { Session } from "./session.ts";
import { wrapperApi } from "./wrappers/commands.ts";
import { widgetApi } from "./wrappers/widgets.ts";

type ValueApi = typeof valueApi;

/** R's tcltk package, bound to one interpreter. Its functions can be taken out of it. */
export interface Bridge
  extends Toolbox,
    ValueApi,
    PackageApi,
    StandardDialogApi,
    SelectListApi,
    PagerApi,
    ProgressBarApi {}

const bridges = new WeakMap<Interp, Bridge>();

export function bridgeOf(session: Session): Bridge {
  const toolbox: Toolbox = {
    ...commandApi(session),
    ...variableApi(session),
    ...windowApi(session),
    ...widgetApi(session),
    ...wrapperApi(session),
  };
  return {
    ...toolbox,
    ...valueApi,
    ...packageApi(session),
    ...standardDialogApi(toolbox),
    ...selectListApi(toolbox),
    ...pagerApi(toolbox),
    ...progressBarApi(toolbox),
  };
}

/** An interpreter has one bridge, since two would hand out the same names. */
export function rememberBridge(interp: Interp, bridge: Bridge): Bridge {
  bridges.set(interp, bridge);
  return bridge;
}

/**
 * Binds the API to an interpreter. Asking again for the same one gives the same bridge.
 *
 * @throws TypeError if `interp` is not an interpreter.
 * @example
 * const { tcl, tclVar } = createBridge(createInterp({ host: nodeHost() }));
 */
export function createBridge(interp: Interp): Bridge {
  engineOf(interp);
  return bridges.get(interp) ?? rememberBridge(interp, bridgeOf(new Session(() => interp)));
}
