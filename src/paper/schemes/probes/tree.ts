/** What a query does, whatever the memory holds: an answer, or a probe and what follows each result. */
export type Tree = boolean | Fork | WordFork;

export interface Fork {
  /** One address, or the two whose XOR is read. */
  readonly probe: readonly number[];
  readonly zero: Tree;
  readonly one: Tree;
}

/** It is never left out, since the query is wrong if the bits are no codeword. */
export interface WordFork {
  /** The address of the word's first bit. */
  readonly word: number;
  /** By value. */
  readonly next: readonly Tree[];
}

export function sameTree(a: Tree, b: Tree): boolean {
  if (typeof a === "boolean" || typeof b === "boolean") return a === b;
  if ("word" in a || "word" in b) {
    if (!("word" in a && "word" in b) || a.word !== b.word || a.next.length !== b.next.length) return false;
    return a.next.every((branch, value) => sameTree(branch, b.next[value]));
  }
  return a.probe[0] === b.probe[0] && a.probe[1] === b.probe[1] && sameTree(a.zero, b.zero) && sameTree(a.one, b.one);
}

/** A probe whose result makes no difference is left out. */
export function fork(probe: readonly number[], zero: Tree, one: Tree): Tree {
  return sameTree(zero, one) ? zero : { probe, zero, one };
}

export function hasWord(tree: Tree): boolean {
  return typeof tree !== "boolean" && ("word" in tree || hasWord(tree.zero) || hasWord(tree.one));
}

/** Pre: it has no word. */
export function hasXor(tree: Tree): boolean {
  if (typeof tree === "boolean" || "word" in tree) return false;
  return tree.probe.length === 2 || hasXor(tree.zero) || hasXor(tree.one);
}
