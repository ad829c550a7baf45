import { createInterp, memoryHost } from "@tclts/interp";
import { scriptTest } from "../support/scripts.ts";

const files = {
  "/msgs/de.msg": "::msgcat::mcflmset {Open Öffnen Street Straße}",
  "/msgs/de_ch.msg": "::msgcat::mcflset Street Strasse",
  "/msgs/fr.msg": "::msgcat::mcflset Open Ouvrir",
};

const check = (name: string, script: string, expected: Parameters<typeof scriptTest>[2]) =>
  scriptTest(
    name,
    `package require msgcat; namespace import msgcat::*; ${script}`,
    expected,
    (options) =>
      createInterp({ ...options, host: memoryHost({ files, env: { LANG: "de_CH.UTF-8" } }) }),
  );

check("the locale comes from the environment", "mcpreferences", "de_ch de {}");
check(
  "a country's messages fall back on the language's",
  "list [mcload /msgs] [mc Street] [mc Open]",
  "2 Strasse Öffnen",
);
check(
  "a new locale's files are loaded when it is chosen",
  "mcload /msgs; mclocale FR; mc Open",
  "Ouvrir",
);
check("an unknown message is formatted as it is", "mc {%d files} 3", "3 files");
check(
  "a namespace inherits messages and may override them",
  "mcmset de {a 1 b 2}; namespace eval app {mcset de b 3; list [mc a] [mc b]}",
  "1 3",
);
check(
  "a package may keep a locale of its own",
  "namespace eval app {mcload /msgs; mcpackagelocale set fr; list [mc Open] [mclocale]}",
  "Ouvrir de_ch",
);
check(
  "a package hears of a change",
  "mcpackageconfig set changecmd {lappend ::heard}; mclocale it; set heard",
  "it {}",
);
check("a locale cannot be a path", "mclocale ../x", {
  error: 'invalid newLocale value "../x": could be path to unsafe code.',
});
