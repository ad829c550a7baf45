// r-bridge gives TypeScript the API of R's tcltk
// package, so that R programs port line by line.
import * as r from "@tclts/r-bridge";

const ROLLS = 20_000;
const [WIDTH, HEIGHT] = [300, 200];

function countSums(dice: number): number[] {
  const counts = new Array(5 * dice + 1).fill(0);
  for (let roll = 0; roll < ROLLS; roll++) {
    let sum = 0;
    for (let die = 0; die < dice; die++) {
      sum += Math.floor(Math.random() * 6);
    }
    counts[sum]++;
  }
  return counts;
}

const win = r.tktoplevel();
r.setTktitle(win, "Sums of dice");

// In R: dice <- tclVar(4)
const dice = r.tclVar(4);
const caption = r.tclVar();
const plot = r.tkcanvas(win, {
  width: WIDTH,
  height: HEIGHT,
  background: "white",
});

function draw(): void {
  const n = Number(r.tclvalue(dice));
  const counts = countSums(n);
  const step = WIDTH / counts.length;
  const scale = (0.9 * HEIGHT) / Math.max(...counts);
  r.tkdelete(plot, "all");
  for (const [i, count] of counts.entries()) {
    const top = HEIGHT - count * scale;
    const box = [i * step, top, (i + 1) * step, HEIGHT];
    const look = { fill: "#5b84e8", outline: "white" };
    r.tkcreate(plot, "rectangle", box, look);
  }
  caption.value = `${ROLLS} sums from ${n} to ${6 * n}`;
}

// In R: tkscale(win, from = 1, to = 12, command = draw)
const slider = r.tkscale(win, {
  from: 1,
  to: 12,
  label: "Dice",
  orient: "horizontal",
  variable: dice,
  command: draw,
});
const label = r.tklabel(win, { textvariable: caption });
r.tkpack(plot, label, slider, { fill: "x" });
draw();
await r.tkwaitWindow(win);
r.tkdestroy(r.TkRoot);
