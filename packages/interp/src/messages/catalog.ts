import { asList, asString, type Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { joinPath } from "../files/path.ts";
import { environment, filesOf, nativePath } from "../files/resolve.ts";
import { reportBackgroundError } from "../runtime/background-error.ts";
import { caught } from "../runtime/completion.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";

/** A locale and those it falls back on: `en_us`, `en` and the root. */
export function preferencesOf(locale: string): string[] {
  const shorter = [...locale.matchAll(/(?<=[^_])_/g)].map(({ index }) => locale.slice(0, index));
  budget.spend((shorter.length * locale.length) / 64);
  return [...new Set([locale, ...shorter.reverse(), ""])];
}

/** A chosen locale, and the locales whose messages have been loaded so far. */
export class Choice {
  constructor(
    public locale: string,
    public loaded = preferencesOf(locale),
  ) {}

  /** Changes the locale, and gives the locales that have yet to be loaded. */
  select(locale: string): string[] {
    const missing = preferencesOf(locale).filter((name) => !this.loaded.includes(name));
    this.locale = locale;
    this.loaded = [...this.loaded, ...missing];
    return missing;
  }
}

/** The messages and settings of one namespace. */
export class Domain {
  /** Translations by locale and source text. */
  readonly messages = new Map<string, Map<string, Value>>();
  readonly options = new Map<string, Value>();
  /** Set if it does not follow the shared locale. */
  own: Choice | undefined;

  constructor(readonly namespace: string) {}
}

/** An interpreter's translated messages. */
export class Catalog {
  readonly domains = new Map<string, Domain>();
  readonly shared: Choice;
  /** The locale of the message file being read. */
  fileLocale: string | undefined;
  /** Changes with the messages, for those who cache what they look up. */
  revision = 0;

  constructor(private readonly interp: Interpreter) {
    const setting = ["LC_ALL", "LC_MESSAGES", "LANG"]
      .map((name) => environment(interp, name))
      .find(Boolean);
    this.shared = new Choice(
      (setting ?? "C")
        .replace(/\.[^@]*/, "")
        .replace("@", "_")
        .toLowerCase(),
    );
  }

  /** The domain of the running script's namespace. */
  get current(): Domain {
    const { fullName } = this.interp.namespace;
    const domain = this.domains.get(fullName) ?? new Domain(fullName);
    this.domains.set(fullName, domain);
    return domain;
  }

  lookup(namespace: string, locales: readonly string[], source: string): Value | undefined {
    const messages = this.domains.get(namespace)?.messages;
    return locales
      .map((locale) => messages?.get(locale)?.get(source))
      .find((text) => text !== undefined);
  }

  set(locale: string, source: string, translation: Value): void {
    const { messages } = this.current;
    messages.set(locale, (messages.get(locale) ?? new Map()).set(source, translation));
    this.revision++;
  }

  /** Drops a domain's messages in all other locales. */
  keepOnly(domain: Domain, locales: readonly string[]): void {
    for (const locale of domain.messages.keys())
      if (!locales.includes(locale)) domain.messages.delete(locale);
    this.revision++;
  }

  /** Loads locales for a domain, and gives the number of files read. */
  *load(domain: Domain, locales: readonly string[]): Task<number> {
    const { interp } = this;
    if (locales.length > 0) yield* this.notify(domain, "loadcmd", locales);
    const folder = domain.options.get("mcfolder");
    let count = 0;
    for (const locale of folder === undefined ? [] : locales) {
      const file = joinPath(asString(folder ?? ""), `${locale || "ROOT"}.msg`);
      if (!filesOf(interp).permits(nativePath(interp, file), "read")) continue;
      const outer = this.fileLocale;
      this.fileLocale = locale;
      try {
        yield interp.invoke([
          "::namespace",
          "inscope",
          domain.namespace,
          "::source",
          "-encoding",
          "utf-8",
          file,
        ]);
      } finally {
        this.fileLocale = outer;
      }
      count++;
    }
    return count;
  }

  /** Runs one of a domain's callbacks, if it has it. An error in it is a background error. */
  *notify(domain: Domain, option: string, words: readonly string[]): Task<void> {
    const { interp } = this;
    const callback = domain.options.get(option) ?? "";
    if (asList(callback).length === 0 || !interp.globalNamespace.find(domain.namespace)) return;
    try {
      yield interp.invoke(["::namespace", "inscope", domain.namespace, callback, ...words]);
    } catch (thrown) {
      reportBackgroundError(interp, caught(interp, thrown));
    }
  }
}
