import { type Host, memoryHost } from "@tclts/interp";

/** The console ends each message with a newline, so it is handed whole lines only. */
function byLines(print: (lines: string) => void): (text: string) => void {
  let unfinished = "";
  return (text) => {
    const end = text.lastIndexOf("\n");
    if (end >= 0) print(unfinished + text.slice(0, end));
    unfinished = end >= 0 ? text.slice(end + 1) : unfinished + text;
  };
}

/** A host with nothing real but the console, where R users expect `puts` and errors to show. */
export function consoleHost(): Host {
  return memoryHost({
    stdout: byLines((lines) => console.log(lines)),
    stderr: byLines((lines) => console.error(lines)),
  });
}
