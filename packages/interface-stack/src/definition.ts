import { defineInterface, type Implementation, types } from "@tclts/interface";
import { doc } from "./doc.ts";

const AWKWARD_TEXTS = ["", "two words", "{", "$x [y] \\", "007", "1.50", "é\n😀"];

export const stackInterface = defineInterface({
  name: "stack",
  version: "1.0",
  doc,
  methods: {
    push: { params: [types.text], rest: types.text, usage: "value ?value ...?" },
    pop: { returns: types.text },
    clear: {},
  },
  options: { depth: 100 },
  setUp: (stack) => stack.clear(),
  tests: [
    {
      name: "the newest value comes off first",
      async run(stack) {
        await stack.push("old");
        await stack.push("new");
        return [await stack.pop(), await stack.pop()];
      },
      returns: ["new", "old"],
    },
    {
      name: "several values are pushed from left to right",
      async run(stack) {
        await stack.push("left", "right");
        return [await stack.pop(), await stack.pop()];
      },
      returns: ["right", "left"],
    },
    {
      name: "values keep their exact text",
      async run(stack) {
        const popped = [];
        for (const text of AWKWARD_TEXTS) {
          await stack.push(text);
          popped.push(await stack.pop());
        }
        return popped;
      },
      returns: AWKWARD_TEXTS,
    },
    {
      name: "popping an empty stack is an error",
      run: (stack) => stack.pop(),
      throws: { message: "stack empty" },
    },
    {
      name: "clear leaves nothing to pop",
      async run(stack) {
        await stack.push("a", "b");
        await stack.clear();
        return stack.pop();
      },
      throws: { message: "stack empty" },
    },
    {
      name: "a deep stack loses nothing",
      skip: (_stack, { options }) => options.depth === 0 && "depth is 0",
      async run(stack, { options }) {
        for (let i = 1; i <= options.depth; i++) await stack.push(`v${i}`);
        for (let i = options.depth; i >= 1; i--) {
          const popped = await stack.pop();
          if (popped !== `v${i}`) throw new Error(`popped "${popped}" instead of "v${i}"`);
        }
      },
    },
  ],
});

export type Stack = Implementation<typeof stackInterface>;
