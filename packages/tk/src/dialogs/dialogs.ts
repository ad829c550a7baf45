import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";
import { chooseColor } from "./color.ts";
import { runAction } from "./dialog.ts";
import { chooseDirectory, getOpenFile, getSaveFile } from "./file.ts";
import { describeFileTypes } from "./file-types.ts";
import { fontChooserCommands } from "./font.ts";
import { createIcons } from "./icons.ts";
import { buttonDialog, errorDialog, messageBox } from "./message.ts";

export const dialogs: TkModule = {
  commands: {
    tk_chooseColor: chooseColor,
    tk_chooseDirectory: chooseDirectory,
    tk_dialog: buttonDialog,
    tk_getOpenFile: getOpenFile,
    tk_getSaveFile: getSaveFile,
    tk_messageBox: messageBox,
    "tk::dialog::error::bgerror": errorDialog,
    "tk::dialog::color::": chooseColor,
    "tk::dialog::file::": helper("type ?arg ...?", function* (app, type, ...args) {
      return yield app.delegate(type === "open" ? getOpenFile : getSaveFile, args, type);
    }),
    "tk::dialog::file::chooseDir::": chooseDirectory,
    "tk::dialog::Run": runAction,
    "tk::FDGetFileTypes": describeFileTypes,
    "tk::MessageBox": messageBox,
    ...fontChooserCommands,
  },
  setup(app) {
    createIcons(app);
    app.call("namespace", "eval", "::tk::dialog::file", "variable showHiddenVar 0 showHiddenBtn 1");
    const ensemble = "namespace ensemble create -map {configure Configure hide Hide show Show}";
    app.call("namespace", "eval", "::tk::fontchooser", ensemble);
  },
};
