import { advertise, defineInterface, type Implementation, types } from "@tclts/interface";

export const counterInterface = defineInterface({
  name: "counter",
  version: "1.0",
  doc: "<manpage><command><method>add</method></command><command><method>reset</method></command></manpage>",
  methods: {
    add: { optional: [types.integer], returns: types.integer, usage: "?amount?" },
    reset: {},
  },
  options: { step: 5, negative: true },
  setUp: (counter) => counter.reset(),
  tests: [
    { name: "counts from one", run: (counter) => counter.add(), returns: 1 },
    {
      name: "adds any amount",
      run: async (counter, { options }) => (await counter.add(options.step)) === options.step,
      returns: true,
    },
    {
      name: "refuses to go down",
      skip: (_counter, { options }) => !options.negative && "negative is off",
      run: (counter) => counter.add(-1),
      throws: { message: /negative/, errorCode: ["COUNTER"] },
    },
  ],
});

export type Counter = Implementation<typeof counterInterface>;

export function createCounter(changes: Partial<Counter> = {}): Counter {
  let count = 0;
  const counter: Counter = {
    add(amount = 1) {
      if (amount < 0)
        throw Object.assign(new Error("negative amount"), { errorCode: ["COUNTER", "RANGE"] });
      count += amount;
      return count;
    },
    async reset() {
      count = 0;
    },
    ...changes,
  };
  return advertise(counter, counterInterface);
}
