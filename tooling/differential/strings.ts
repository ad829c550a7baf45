import type { Random } from "./random.ts";
import { awkwardText, randomIndex, randomNumber, randomText, smallInteger } from "./values.ts";

const CLASSES =
  "alnum alpha ascii boolean control digit double entier false graph integer list lower print " +
  "punct space true upper wideinteger wordchar xdigit";

export function listCase(random: Random): string[] {
  const text = () => awkwardText(random);
  const index = () => randomIndex(random);
  const texts = () => random.several(0, 3, text);
  return random.pick([
    () => ["list", ...texts()],
    () => ["list", ...texts()],
    () => ["concat", ...texts()],
    () => ["lrange", text(), "0", "end"],
    () => ["lindex", text(), ...random.several(0, 2, index)],
    () => ["linsert", text(), index(), ...texts()],
    () => ["lreplace", text(), index(), index(), ...texts()],
    () => ["llength", text()],
    () => ["join", text(), "|"],
    () => ["split", text(), random.text(" {a\\", 2)],
    () => ["dict", "create", text(), text(), text(), text()],
    () => ["info", "complete", text()],
    () => ["subst", "-nocommands", "-novariables", text()],
  ])();
}

export function stringCase(random: Random): string[] {
  const text = () => randomText(random);
  const short = () => text().slice(0, 2);
  const index = () => randomIndex(random);
  const optional = (...words: string[]) => (random.chance(0.5) ? words : []);
  const classified = () =>
    random.pick([text, short, () => randomNumber(random), () => awkwardText(random)])();
  const words = random.pick([
    () => [random.word("length reverse bytelength"), text()],
    () => [random.word("index wordstart wordend"), text(), index()],
    () => ["range", text(), index(), index()],
    () => ["replace", text(), index(), index(), ...optional(short())],
    () => [random.word("first last"), short(), text(), ...optional(index())],
    () => [random.word("toupper tolower totitle"), text(), ...random.several(0, 2, index)],
    () => [random.word("trim trimleft trimright"), text(), ...optional(short())],
    () => ["repeat", short(), smallInteger(random)],
    () => ["map", ...optional("-nocase"), `{${short()}} 1 {${short()}} {${short()}}`, text()],
    () => ["match", ...optional("-nocase"), random.text("aAb**??[]-\\é", 5), short() + short()],
    () => {
      const options = [...optional("-nocase"), ...optional("-length", smallInteger(random))];
      return [random.word("compare equal"), ...options, short(), short()];
    },
    () => {
      const options = [...optional("-strict"), ...optional("-failindex", "a")];
      return ["is", random.word(CLASSES), ...options, classified()];
    },
  ])();
  return [...(words[0] === "is" ? ["withVariables"] : []), "string", ...words];
}
