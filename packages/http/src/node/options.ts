import { constants, createPrivateKey, X509Certificate } from "node:crypto";
import { createSecureContext, type SecureContextOptions } from "node:tls";
import { asBoolean, asBytes, asList, asString, TclError, type Value } from "@tclts/core";
import { type Engine, listChoices, type Task } from "@tclts/interp/extension";

/** The options of `tls::import`, by name. */
export type Options = Readonly<Record<string, Value | undefined>>;

const SWITCHES = "-require -request -server -ssl2 -ssl3 -tls1 -tls1.1 -tls1.2 -tls1.3".split(" ");
const VALUES =
  "-cadir -cafile -cert -certfile -cipher -command -dhparams -key -keyfile -model -password -servername";
export const IMPORT_OPTIONS = [...VALUES.split(" "), ...SWITCHES];

const VERSIONS = [
  ["-tls1", "TLSv1", constants.SSL_OP_NO_TLSv1],
  ["-tls1.1", "TLSv1.1", constants.SSL_OP_NO_TLSv1_1],
  ["-tls1.2", "TLSv1.2", constants.SSL_OP_NO_TLSv1_2],
  ["-tls1.3", "TLSv1.3", constants.SSL_OP_NO_TLSv1_3],
] as const;

const READ_FILE =
  "path {set file [open $path rb]; try {encoding convertfrom iso8859-1 [read $file]} finally {close $file}}";

export function readOptions(words: readonly Value[]): Options {
  const options: Record<string, Value> = {};
  for (let at = 0; at < words.length; at += 2) {
    const name = asString(words[at]);
    if (!IMPORT_OPTIONS.includes(name))
      throw new TclError(`bad option "${name}": must be ${listChoices(IMPORT_OPTIONS)}`);
    if (at + 1 === words.length) throw new TclError(`no argument given for ${name} option`);
    if (SWITCHES.includes(name)) asBoolean(words[at + 1]);
    options[name] = words[at + 1];
  }
  return options;
}

export const textOf = (options: Options, name: string): string => asString(options[name] ?? "");

export function isOn(options: Options, name: string, usually: boolean): boolean {
  const value = options[name];
  return value === undefined ? usually : asBoolean(value);
}

/** Files are read by the interpreter, so that its host decides which exist. */
function* readFile(engine: Engine, path: string, role: string): Task<string> {
  try {
    return asString((yield engine.invokeGlobal(["::apply", READ_FILE, path])) as Value);
  } catch (thrown) {
    throw new TclError(`unable to set ${role} file ${path}: ${engine.caught(thrown).message}`);
  }
}

function* authorities(engine: Engine, options: Options): Task<string[] | undefined> {
  const [file, folder] = [textOf(options, "-cafile"), textOf(options, "-cadir")];
  if (!file && !folder) return undefined;
  const texts = file ? [yield* readFile(engine, file, "CA")] : [];
  if (folder) {
    const glob = ["::glob", "-nocomplain", "-types", "f r", "-directory", folder, "*"];
    for (const path of asList((yield engine.invokeGlobal(glob)) as Value))
      texts.push(yield* readFile(engine, asString(path), "CA"));
  }
  // An empty list must not bring back the usual authorities.
  return texts.length > 0 ? [...new Set(texts)] : [""];
}

function keyFromDer(der: Value): string {
  for (const type of ["pkcs1", "pkcs8", "sec1"] as const) {
    try {
      const key = createPrivateKey({ key: Buffer.from(asBytes(der)), format: "der", type });
      return key.export({ format: "pem", type: "pkcs8" }).toString();
    } catch {
      // It may be of the next type.
    }
  }
  throw new TclError("unable to set public key: it is not a key in DER form");
}

function* identity(engine: Engine, options: Options): Task<SecureContextOptions> {
  const certFile = textOf(options, "-certfile");
  const keyFile = textOf(options, "-keyfile");
  let cert: string;
  if (certFile) cert = yield* readFile(engine, certFile, "certificate");
  else if (textOf(options, "-cert")) cert = certificateFromDer(options["-cert"] as Value);
  else return {};
  let key = cert;
  if (keyFile) key = yield* readFile(engine, keyFile, "public key");
  else if (textOf(options, "-key")) key = keyFromDer(options["-key"] as Value);
  if (!key.includes("ENCRYPTED")) return { cert, key };
  const password = yield engine.evaluateGlobal(textOf(options, "-password") || "::tls::password");
  return { cert, key, passphrase: asString(password as Value) };
}

function certificateFromDer(der: Value): string {
  try {
    return new X509Certificate(asBytes(der)).toString();
  } catch {
    throw new TclError("unable to set certificate: it is not a certificate in DER form");
  }
}

/** What Node needs to know of the options. */
export function* contextOf(engine: Engine, options: Options): Task<SecureContextOptions> {
  const allowed = VERSIONS.filter(([name]) => isOn(options, name, name >= "-tls1.2"));
  if (allowed.length === 0) throw new TclError("no valid protocol selected");
  const parameters = textOf(options, "-dhparams");
  const context: SecureContextOptions = {
    ...(yield* identity(engine, options)),
    ca: yield* authorities(engine, options),
    ciphers: textOf(options, "-cipher") || undefined,
    dhparam: parameters ? yield* readFile(engine, parameters, "DH parameters") : undefined,
    minVersion: allowed[0][1],
    maxVersion: allowed[allowed.length - 1][1],
    secureOptions: VERSIONS.reduce(
      (bits, row) => (allowed.includes(row) ? bits : bits | row[2]),
      0,
    ),
  };
  try {
    createSecureContext(context);
  } catch (thrown) {
    const { reason, message } = thrown as Error & { reason?: string };
    throw new TclError(`unable to set up TLS: ${reason ?? message}`);
  }
  return context;
}
