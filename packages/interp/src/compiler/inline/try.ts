import { asString, TclError, type Value } from "@tclts/core";
import {
  bindEnding,
  caughtAt,
  findHandler,
  interrupted,
  parseTry,
  rethrown,
} from "../../commands/control/try.ts";
import {
  closeAfter,
  type Opener,
  openedLabel,
  openUpdate,
  openWith,
} from "../../commands/dict/scripts.ts";
import { endingCode } from "../../runtime/completion.ts";
import { Jump } from "../../runtime/outcome.ts";
import { constantOf, constantsOf } from "../../syntax/words.ts";
import type { Builder } from "../builder.ts";
import { compileWords } from "../script.ts";
import { compileBody, planBody } from "./bodies.ts";
import type { Inliner, Inliners } from "./index.ts";

/** Emits code that `work` compiles, and has however it ends put in a new temp. */
function attempt(b: Builder, work: (ending: string) => void): string {
  b.needFrame();
  const ending = b.temp();
  const exit = b.label();
  b.emit("I.lastOptions=undefined");
  // A separate body hands the blame to its command, which is no part of what it catches.
  const blamed = `n===${b.indexOf(b.node)}?-1:n`;
  const row = `${b.separateScript?.position.row}`;
  const caught = (error: string) => b.call(caughtAt, "I", `U.blame(${error},${blamed},f)`, row);
  const trap = { kind: "trap", exit, ending, caught } as const;
  b.nest(
    `${exit}:try`,
    () => b.within(trap, () => work(ending)),
    `catch(e){${ending}=${caught("e")}}`,
  );
  return ending;
}

function bind(b: Builder, names: readonly Value[], ending: string): void {
  if (names.length > 0) b.emit(b.call(bindEnding, "I", b.ref(names), ending));
}

const isA = (b: Builder, value: string, type: unknown): string =>
  `typeof ${value}==="object"&&${value} instanceof ${b.ref(type)}`;

/** For `dict with` and `dict update`, which write their variables back however the body ends. */
function inlineOpened(command: string, open: Opener): Inliner {
  return (b, args) => {
    const source = constantOf(args.at(-1));
    if (source === undefined) return undefined;
    if (command === "update" && args.length % 2 !== 0) return undefined;
    const body = planBody(b, source, !b.inProcedure, openedLabel(command));
    return () => {
      b.needFrame();
      const close = b.hold(b.call(open, "I", b.array(compileWords(b, args.slice(0, -1)))));
      const [ending, exit] = [b.temp(), b.label()];
      b.nest(
        `${exit}:try`,
        () => b.within({ kind: "trap", exit, ending }, () => compileBody(b, body, ending)),
        `catch(e){e=U.blame(e,n,f);n=${b.indexOf(b.node)};${b.throw(b.call(closeAfter, "I", "e", close))}}`,
      );
      b.emit(`${close}();if(${isA(b, ending, Jump)}){${b.jump(ending)}}`);
      return ending;
    };
  };
}

export const tryInliners: Inliners = {
  "::tcl::dict::update": inlineOpened("update", openUpdate),
  "::tcl::dict::with": inlineOpened("with", openWith),
  "::catch"(b, args) {
    const values = constantsOf(args);
    if (!values) return undefined;
    const [source, ...names] = values;
    const body = planBody(b, source, names.length > 0 && !b.inProcedure);
    return () => {
      const ending = attempt(b, (target) => compileBody(b, body, target));
      bind(b, names, ending);
      return b.call(endingCode, ending);
    };
  },
  "::try"(b, args) {
    const values = constantsOf(args);
    if (!values) return undefined;
    const { handlers, finale } = parseTry(values);
    const separate = handlers.length > 0 && !b.inProcedure;
    const run = (source: Value, label: string, target: string) =>
      compileBody(b, planBody(b, source, separate, label), target);
    const replace = (ending: string, next: string): string =>
      `${isA(b, next, TclError)}?${b.call(interrupted, "I", next, ending)}:${next}`;
    return () => {
      const ending = attempt(b, (target) => run(values[0], '"try" body', target));
      const chosen =
        handlers.length > 0 ? b.hold(b.call(findHandler, b.ref(handlers), ending)) : "";
      handlers.forEach(({ kind, variables, body }, index) => {
        if (asString(body) === "-") return;
        b.when(`${chosen}===${index}`, () => {
          const handled = attempt(b, (target) => {
            bind(b, variables, ending);
            run(body, `"try ... ${kind}" handler`, target);
          });
          b.emit(`${ending}=${replace(ending, handled)}`);
        });
      });
      if (finale !== undefined) {
        const options = b.hold("I.lastOptions");
        const last = attempt(b, (target) => run(finale, '"try ... finally" body', target));
        b.emit(`I.lastOptions=${options}`);
        b.emit(`if(${b.call(endingCode, last)}!==0)${ending}=${replace(ending, last)}`);
      }
      b.emit(`if(${isA(b, ending, TclError)})${b.throw(b.call(rethrown, ending))}`);
      b.emit(`if(${isA(b, ending, Jump)}){${b.jump(ending)}}`);
      return ending;
    };
  },
};
