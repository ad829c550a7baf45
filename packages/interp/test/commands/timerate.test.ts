import { describe } from "vitest";
import { scriptTest } from "../support/scripts.ts";

const timerate = "tcl::unsupported::timerate";

describe("timerate", () => {
  scriptTest(
    "stops at the given count",
    `list [lindex [${timerate} {incr n; continue} 99999 4] 2] $n`,
    "4 4",
  );
  scriptTest("stops at a break", `lindex [${timerate} {if {[incr n] == 3} break} 99999] 2`, "3");
  scriptTest("reports zeros for no runs", `${timerate} {} 0 0`, "0 \u00b5s/# 0 # 0 #/sec 0 net-ms");
  scriptTest(
    "takes off the overhead",
    `${timerate} -overhead 1e9 {} 99999 1`,
    "0.000000 \u00b5s/# 1 # 1000000 #/sec 0.001 net-ms",
  );
  scriptTest("passes on an error", `${timerate} {error no}`, { error: "no" });
});
