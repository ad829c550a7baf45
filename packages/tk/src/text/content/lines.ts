// The lines of a text, in blocks, so that no edit or look-up has to visit them all.
import type { Mark } from "./marks.ts";
import { bisect, startOf } from "./position.ts";
import { PLAIN, type Run } from "./runs.ts";
import type { Tag } from "./tags.ts";

const BLOCK_SIZE = 256;

export class Block {
  /** The number of its first line. */
  start = 0;
  /** Every tag on its lines, and perhaps some that were once there. */
  readonly tags = new Set<Tag>();

  constructor(public lines: Line[]) {
    for (const line of lines) this.adopt(line);
  }

  adopt(line: Line): void {
    line.block = this;
    for (const run of line.runs) {
      for (const tag of run.tags) {
        this.tags.add(tag);
        tag.blocks.add(this);
      }
    }
  }

  drop(tag: Tag): void {
    this.tags.delete(tag);
    tag.blocks.delete(this);
  }
}

export class Line {
  block!: Block;
  /** Ends in a newline. */
  text = "\n";
  runs = PLAIN;
  /** In order. At one column, those with left gravity come first. */
  marks: Mark[] | undefined = undefined;

  get number(): number {
    return this.block.start + this.block.lines.indexOf(this);
  }

  set(text: string, runs: readonly Run[]): void {
    this.text = text;
    this.runs = runs.length === 1 && runs[0].tags.length === 0 ? PLAIN : runs;
    for (const { embed } of runs) if (embed) embed.line = this;
    this.block?.adopt(this);
  }
}

export class Lines {
  /** The last line holds no content: it is where the index `end` lies. */
  blocks = [new Block([new Line(), new Line()])];
  count = 2;
  private recent = this.blocks[0];

  private blockIndex(number: number): number {
    return bisect(this.blocks, number, startOf);
  }

  at(number: number): Line {
    let block = this.recent;
    if (number < block.start || number >= block.start + block.lines.length) {
      block = this.recent = this.blocks[this.blockIndex(number)];
    }
    return block.lines[number - block.start];
  }

  /** Removes the `count` lines that follow a line, and puts `added` in their place. */
  spliceAfter(number: number, count: number, added: Line[]): void {
    const first = this.blockIndex(number);
    const last = this.blockIndex(number + count);
    const [block, end] = [this.blocks[first], this.blocks[last]];
    const kept = number + 1 - block.start;
    if (block === end && block.lines.length + added.length <= 2 * BLOCK_SIZE) {
      block.lines.splice(kept, count, ...added);
      for (const line of added) block.adopt(line);
    } else {
      for (const old of this.blocks.slice(first, last + 1))
        for (const tag of old.tags) old.drop(tag);
      const rest = end.lines.slice(number + 1 + count - end.start);
      const lines = block.lines.slice(0, kept).concat(added, rest);
      const blocks = this.blocks.slice(0, first);
      for (let from = 0; from < lines.length; from += BLOCK_SIZE) {
        blocks.push(new Block(lines.slice(from, from + BLOCK_SIZE)));
      }
      this.blocks = blocks.concat(this.blocks.slice(last + 1));
    }
    this.recent = this.blocks[first];
    this.count = block.start;
    for (let index = first; index < this.blocks.length; index++) {
      this.blocks[index].start = this.count;
      this.count += this.blocks[index].lines.length;
    }
  }
}
