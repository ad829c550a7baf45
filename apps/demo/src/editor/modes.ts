import { indentUnit, StreamLanguage } from "@codemirror/language";
import { typescript } from "@codemirror/legacy-modes/mode/javascript";
import { python } from "@codemirror/legacy-modes/mode/python";
import { r } from "@codemirror/legacy-modes/mode/r";
import type { Extension } from "@codemirror/state";
import { placeholder } from "@codemirror/view";
import type { LanguageId } from "../languages.ts";
import { tclAssistance } from "./tcl-assistance.ts";
import { tclLanguage } from "./tcl-language.ts";

export const typescriptLanguage = StreamLanguage.define(typescript);

/** How each language is coloured, indented and completed. */
export const modes: Record<LanguageId, Extension> = {
  tcl: [
    tclLanguage,
    tclAssistance,
    indentUnit.of("    "),
    placeholder("Write Tcl here, then press Run"),
  ],
  typescript: [typescriptLanguage, placeholder("Write TypeScript here, then press Run")],
  python: [
    StreamLanguage.define(python),
    indentUnit.of("    "),
    placeholder("Write Python here, then press Run"),
  ],
  r: [StreamLanguage.define(r), placeholder("Write R here, then press Run")],
};
