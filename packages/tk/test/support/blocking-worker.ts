import { parentPort, workerData } from "node:worker_threads";
import { createInterp } from "@tclts/interp";
import { blockingCalls } from "@tclts/interp/blocking";
import { blockingDisplay, installTk } from "@tclts/tk";

const tcl = createInterp();
const display = blockingDisplay(workerData.port);
installTk(tcl, { display });
tcl.define("tell", (text) => parentPort?.postMessage(text));
parentPort?.postMessage(String(blockingCalls(tcl, display).eval(workerData.script)));
