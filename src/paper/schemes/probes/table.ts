import type { Tree } from "./tree";

/** In place of a node: the answer no is ~0, and yes is ~1. */
const leaf = (answer: boolean): number => ~Number(answer);
/** The answer of a query that meets a word which is no codeword. It is wrong for members and others alike. */
const NO_ANSWER = 2;
/** In place of a node: word number i is FIRST_WORD − i. */
const FIRST_WORD = ~NO_ANSWER - 1;

interface PackedWord {
  /** By z, from 0. */
  readonly cells: readonly number[];
  readonly next: readonly number[];
}

/** The first z whose bit those before it rule out: in a codeword, the bit of a sum is the sum of the bits. */
function firstMisfit({ cells }: PackedWord, memory: Uint8Array): number {
  let z = 3;
  while (z < cells.length && memory[cells[z]] === (memory[cells[z & -z]] ^ memory[cells[z & (z - 1)]])) z++;
  return z;
}

function afterWord(word: PackedWord, memory: Uint8Array): number {
  const { cells, next } = word;
  if (firstMisfit(word, memory) < cells.length) return ~NO_ANSWER;
  let value = 0;
  for (let z = 1; z < cells.length; z *= 2) value += z * memory[cells[z]];
  return next[value];
}

/**
 * Decision trees, packed for speed. A memory is a Uint8Array of cells: one for each address that some tree reads, and
 * cell 0, which is always 0. So a classical probe is an XOR too.
 */
export class QueryTable {
  /** Four entries a node: two cells, and where to go if their XOR is 0 and if it is 1. */
  readonly nodes: Int32Array;
  readonly roots: Int32Array;
  readonly words: PackedWord[] = [];
  /** By cell. */
  readonly addresses: number[] = [-1];
  readonly cellAt = new Map<number, number>();
  /** By cell, the elements whose trees hold it. */
  readonly readers: number[][] = [[]];

  constructor(readonly trees: readonly Tree[]) {
    const nodes: number[] = [];
    const pack = (tree: Tree, element: number): number => {
      if (typeof tree === "boolean") return leaf(tree);
      if ("word" in tree) {
        const cells = tree.next.map((_, z) => (z === 0 ? 0 : this.#cell(tree.word + z - 1, element)));
        const next = tree.next.map((branch) => pack(branch, element));
        return FIRST_WORD + 1 - this.words.push({ cells, next });
      }
      const [first, second = 0] = tree.probe.map((address) => this.#cell(address, element));
      return nodes.push(first, second, pack(tree.zero, element), pack(tree.one, element)) - 4;
    };
    this.roots = Int32Array.from(trees, pack);
    this.nodes = Int32Array.from(nodes);
  }

  blankMemory(): Uint8Array {
    return new Uint8Array(this.addresses.length);
  }

  answer(element: number, memory: Uint8Array): number {
    const { nodes } = this;
    let node = this.roots[element];
    for (;;) {
      while (node >= 0) node = nodes[node + 2 + (memory[nodes[node]] ^ memory[nodes[node + 1]])];
      if (node > FIRST_WORD) return ~node;
      node = afterWord(this.words[FIRST_WORD - node], memory);
    }
  }

  /** The cells that the query reads in this memory, each once. A word is read as far as its first misfit. */
  path(element: number, memory: Uint8Array): number[] {
    const { nodes } = this;
    const cells: number[] = [];
    for (let node = this.roots[element]; node >= 0 || node <= FIRST_WORD; ) {
      if (node < 0) {
        const word = this.words[FIRST_WORD - node];
        for (const cell of word.cells.slice(1, firstMisfit(word, memory) + 1))
          if (!cells.includes(cell)) cells.push(cell);
        node = afterWord(word, memory);
        continue;
      }
      const first = nodes[node];
      const second = nodes[node + 1];
      if (!cells.includes(first)) cells.push(first);
      if (second !== 0 && !cells.includes(second)) cells.push(second);
      node = nodes[node + 2 + (memory[first] ^ memory[second])];
    }
    return cells;
  }

  #cell(address: number, reader: number): number {
    let cell = this.cellAt.get(address);
    if (cell === undefined) {
      cell = this.addresses.push(address) - 1;
      this.cellAt.set(address, cell);
      this.readers.push([]);
    }
    if (this.readers[cell].at(-1) !== reader) this.readers[cell].push(reader);
    return cell;
  }
}
