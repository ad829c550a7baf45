// A form that summarises a sample of numbers.
import type { Bridge } from "@tclts/r-bridge";

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]): number => sum(values) / values.length;

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

function deviation(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

const STATISTICS = {
  Count: (values: number[]) => values.length,
  Mean: mean,
  Median: median,
  "Standard deviation": deviation,
};

/** Shows the form, and settles when it has been closed. */
export async function statistics(r: Bridge): Promise<void> {
  const sample = r.tclVar("2 4 4 4 5 5 7 9");
  const useLogarithms = r.tclVar(false);
  const results = Object.entries(STATISTICS).map(([name, of]) => ({ name, of, shown: r.tclVar() }));

  async function compute(): Promise<void> {
    const numbers = sample.value
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
    const [isLogged] = r.asLogical(r.tclObj(useLogarithms));
    const values = isLogged ? numbers.map(Math.log10) : numbers;
    if (values.length < 2 || !values.every(Number.isFinite)) {
      const message = `Enter at least two ${isLogged ? "positive " : ""}numbers.`;
      await r.tk_messageBox({ parent: top, caption: "Statistics", icon: "warning", message });
      return;
    }
    for (const { of, shown } of results) shown.value = Number(of(values).toPrecision(5));
  }

  const top = r.tktoplevel();
  r.setTktitle(top, "Statistics");
  const form = r.ttkframe(top, { padding: 10 });
  r.tkpack(form, { fill: "both", expand: true });
  r.tkgridColumnconfigure(form, 1, { weight: 1 });

  const cell = { sticky: "ew", padx: 4, pady: 3 };
  const entry = r.ttkentry(form, { textvariable: sample, width: 30 });
  r.tkgrid(r.ttklabel(form, { text: "Sample" }), entry, cell);
  r.tkgrid(
    "x",
    r.ttkcheckbutton(form, { text: "Take logarithms", variable: useLogarithms, command: compute }),
    cell,
  );
  for (const { name, shown } of results) {
    r.tkgrid(r.ttklabel(form, { text: name }), r.ttklabel(form, { textvariable: shown }), cell);
  }
  r.tkgrid(
    r.ttkbutton(form, { text: "Close", command: r.deferred(r.tkdestroy, top) }),
    r.ttkbutton(form, { text: "Compute", command: compute }),
    cell,
  );
  r.tkbind(entry, "<Return>", compute);
  r.tkfocus(entry);

  await compute();
  await r.tkwaitWindow(top);
}
