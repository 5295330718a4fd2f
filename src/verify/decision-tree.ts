import { listOf, objectOf, reject, wholeNumberOf } from "./reading";

/** An answer; or the addresses that are read, as their XOR or as a word, and what follows each result. */
export type DecisionTree =
  boolean | { readonly probe: readonly number[]; readonly isWord: boolean; readonly next: readonly DecisionTree[] };

export interface Model {
  readonly bits: number;
  readonly probes: number;
  /** Whether a probe may read the XOR of two bits, or a word. */
  readonly quantum: boolean;
}

export function indexOf(value: unknown, what: string, count: number): number {
  const index = wholeNumberOf(value, what, 0);
  return index < count ? index : reject(`${what} is ${index}, which is not below ${count}`);
}

export function indicesOf(value: unknown, what: string, count: number): Set<number> {
  const listed = listOf(value, what);
  const indices = new Set(listed.map((each) => indexOf(each, `an entry of ${what}`, count)));
  return indices.size === listed.length ? indices : reject(`${what} lists something twice`);
}

export function treeOf(value: unknown, model: Model, depth = 0): DecisionTree {
  if (typeof value === "boolean") return value;
  const { probe, zero, one, word, next } = objectOf(value, "a node of a tree");
  if (depth >= model.probes) reject(`a tree makes more probes than ${model.probes}`);
  if (word !== undefined) {
    if (!model.quantum) reject("a classical probe reads no word");
    const branches = listOf(next, "next").map((branch) => treeOf(branch, model, depth + 1));
    if (!Number.isInteger(Math.log2(branches.length)))
      reject(`a word has ${branches.length} values, not a power of two`);
    const start = wholeNumberOf(word, "a word", 0);
    const bits = branches.slice(1).map((_, i) => indexOf(start + i, "a bit of a word", model.bits));
    return { probe: bits, isWord: true, next: branches };
  }
  const addresses = [...indicesOf(probe, "a probe", model.bits)];
  if (addresses.length !== 1 && !(model.quantum && addresses.length === 2)) {
    reject(`a probe has ${addresses.length} addresses`);
  }
  return { probe: addresses, isWord: false, next: [zero, one].map((branch) => treeOf(branch, model, depth + 1)) };
}

/** The c whose z-th bit is ⟨z, c⟩ mod 2 for every z ≥ 1. It reads in order, and no further than some c still fits. */
function wordAt(addresses: readonly number[], bitAt: (address: number) => number): number | undefined {
  const product = (z: number, c: number): number => (z & c).toString(2).replaceAll("0", "").length % 2;
  let fitting = [0, ...addresses.map((_, i) => i + 1)];
  for (const [i, address] of addresses.entries()) fitting = fitting.filter((c) => product(i + 1, c) === bitAt(address));
  return fitting[0];
}

/** There is no answer if a word is no codeword. */
export function answerOf(tree: DecisionTree, bitAt: (address: number) => number): boolean | undefined {
  if (typeof tree === "boolean") return tree;
  const result = tree.isWord ? wordAt(tree.probe, bitAt) : tree.probe.reduce((sum, address) => sum ^ bitAt(address), 0);
  return result === undefined ? undefined : answerOf(tree.next[result], bitAt);
}
