// Tcl has R's files, environment variables and console.
import { type Host, memoryHost } from "@tclts/interp";
import { emscriptenFiles } from "@tclts/interp/blocking";
import type { Crossing } from "./crossing.ts";
import type { RHeap } from "./r-heap.ts";

function environment(r: RHeap): Record<string, string | undefined> {
  const { c } = r;
  const get = (name: string | symbol): string | undefined => {
    const address = typeof name === "string" && r.withCString(name, (key) => c._getenv(key));
    return address ? c.UTF8ToString(address) : undefined;
  };
  return new Proxy(Object.create(null), {
    get: (_, name) => get(name),
    set: (_, name, value) =>
      r.withCString(String(name), (key) =>
        r.withCString(value, (text) => c._setenv(key, text, 1)),
      ) === 0,
    deleteProperty: (_, name) => r.withCString(String(name), (key) => c._unsetenv(key)) === 0,
    getOwnPropertyDescriptor(_, name) {
      const value = get(name);
      if (value === undefined) return undefined;
      return { value, writable: true, enumerable: true, configurable: true };
    },
    ownKeys() {
      const names = new Set<string>();
      for (let at = r.variable(c._environ); r.variable(at) !== 0; at += 4)
        names.add(c.UTF8ToString(r.variable(at)).split("=", 1)[0]);
      return [...names];
    },
  });
}

export function rHost(r: RHeap, crossing: Crossing): Host {
  const printer = (name: "_Rprintf" | "_REprintf") => (text: string) => {
    // Printing polls for events, which must not be served in the midst of a write.
    const suspended = r.c._R_interrupts_suspended;
    const before = r.variable(suspended);
    r.setVariable(suspended, 1);
    try {
      crossing.intoR(() => r.print(name, text.replaceAll("\0", "")));
    } finally {
      r.setVariable(suspended, before);
    }
  };
  return {
    ...memoryHost({ stdout: printer("_Rprintf"), stderr: printer("_REprintf") }),
    files: emscriptenFiles(r.c.FS),
    env: environment(r),
  };
}
