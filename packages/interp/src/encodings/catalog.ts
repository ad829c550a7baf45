import { asString, type Value } from "@tclts/core";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import { native } from "../text/utf8.ts";
import { type Codec, identityCodec, UTF8, UTF16 } from "./codec.ts";
import { Iso2022 } from "./iso2022.ts";
import { type Lookup, lookupBy, TableCodec } from "./table-codec.ts";

/** Encodings that `TextDecoder` knows, with its name for them where that differs. */
const STANDARD =
  "big5 cp1250 cp1251 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 cp866 cp874=windows-874 cp932=sjis " +
  "cp936=gbk cp949=euc-kr cp950=big5 euc-cn=gbk euc-jp euc-kr gb2312 iso8859-2 iso8859-3 iso8859-4 " +
  "iso8859-5 iso8859-6 iso8859-7 iso8859-8 iso8859-9 iso8859-10 iso8859-11 iso8859-13 iso8859-14 " +
  "iso8859-15 koi8-r koi8-u macCyrillic=x-mac-cyrillic macRoman=mac shiftjis=sjis tis-620";

/** Bytes 0x80 to 0x9f. Some releases of Node decode this encoding as Latin-1. */
const CP1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Where Microsoft's table, which `TextDecoder` follows, departs from the Japanese standard. */
const JIS_MICROSOFT = "\uff5e\u2225\uff0d\uffe0\uffe1\uffe2";
const JIS_STANDARD = "\u301c\u2016\u2212\xa2\xa3\xac";

/** Japanese encodings write both forms of those characters alike. */
function synonymsFor(name: string): string[] {
  return /jis|jp|932/.test(name) ? [JIS_MICROSOFT, JIS_STANDARD] : [];
}

function standard(name: string, label = name, prefix: number[] = []): Lookup {
  const decoder = new native.TextDecoder(label);
  const lookup = lookupBy((bytes) => decoder.decode(Uint8Array.of(...prefix, ...bytes)));
  const controls = /^(iso|tis|euc)/.test(name) ? 0xa0 : 0x80;
  const japanese = /jis|jp/.test(name);
  return (code) => {
    if (code < controls && !(japanese && code === 0x8e)) return code;
    // Some decoders give these a meaning, which the standard does not.
    if (japanese && code >= 0x8ee0 && code <= 0x8eff && name === "euc-jp") return undefined;
    const found = lookup(code);
    if (found === undefined || (found >= 0xe000 && found < 0xf8ff)) return undefined;
    const index = japanese ? JIS_MICROSOFT.indexOf(String.fromCharCode(found)) : -1;
    return index < 0 ? found : JIS_STANDARD.charCodeAt(index);
  };
}

/** A two-byte character set, which its EUC encoding holds with the high bits set. */
function bare(name: string, label: string, prefix?: number[]): Codec {
  const lookup = standard(name, label, prefix);
  return new TableCodec(
    name,
    (code) => (code < 0x2100 || code & 0x8080 ? undefined : lookup(code | 0x8080)),
    true,
    synonymsFor(name),
  );
}

/** The encodings of an interpreter and its children. */
export class Encodings {
  system: Codec = UTF8;
  /** What `encoding dirs` remembers. */
  directories: Value = "";
  private makers: Map<string, (name: string) => Codec> | undefined;
  private readonly made = new Map<string, Codec>();

  constructor(private readonly interp: Interpreter) {}

  names(): string[] {
    return [...this.all().keys()];
  }

  get(word: Value): Codec {
    const name = asString(word);
    if (name === "utf-8") return UTF8;
    const make = this.all().get(name);
    if (!make) throw tclError(`unknown encoding "${name}"`, "TCL", "LOOKUP", "ENCODING", name);
    const codec = this.made.get(name) ?? make(name);
    if (!codec.finish) this.made.set(name, codec);
    return codec;
  }

  private all(): Map<string, (name: string) => Codec> {
    if (this.makers) return this.makers;
    const single = (lookup: Lookup) => (name: string) =>
      new TableCodec(name, (code) => (code > 0xff ? undefined : lookup(code)));
    const shifting = (name: string) => new Iso2022(name, (set) => this.get(set) as TableCodec);
    const makers = new Map<string, (name: string) => Codec>(
      Object.entries({
        "utf-8": () => UTF8,
        unicode: () => UTF16,
        identity: identityCodec,
        ascii: single((code) => (code < 0x80 ? code : undefined)),
        "iso8859-1": single((code) => code),
        cp1252: single((code) => CP1252.charCodeAt(code - 0x80) || code),
        jis0201: single((code) => {
          if (code < 0xa0) return code === 0x7e ? 0x203e : code;
          return code > 0xa0 && code < 0xe0 ? code + 0xfec0 : undefined;
        }),
        jis0208: (name: string) => bare(name, "euc-jp"),
        jis0212: (name: string) => bare(name, "euc-jp", [0x8f]),
        "gb2312-raw": (name: string) => bare(name, "gbk"),
        ksc5601: (name: string) => bare(name, "euc-kr"),
        iso2022: shifting,
        "iso2022-jp": shifting,
        "iso2022-kr": shifting,
      }),
    );
    for (const [name, label] of STANDARD.split(" ").map((entry) => entry.split("="))) {
      makers.set(name, () => new TableCodec(name, standard(name, label), false, synonymsFor(name)));
    }
    for (const [name, decode] of Object.entries(this.interp.host.encodings ?? {})) {
      makers.set(name, () => new TableCodec(name, lookupBy(decode)));
    }
    this.makers = makers;
    return makers;
  }
}

export function encodingsOf(interp: Interpreter): Encodings {
  return interp.parent ? encodingsOf(interp.parent) : interp.state(Encodings);
}
