import { lowest } from "../generation/bits";
import type { Spend } from "./hard/race";

/** Branch and bound on bit sets, where a greedy colouring of the candidates bounds what they can add (Tomita's MCQ). */
export class CliqueSearch {
  readonly #words: number;
  readonly #rows: Int32Array;
  readonly #chosen: number[] = [];
  #best: number[] | undefined;
  #toBeat = 0;
  #enough = 0;

  /** The search is quickest with the vertices of high degree first. */
  constructor(private readonly size: number) {
    this.#words = (size + 31) >> 5;
    this.#rows = new Int32Array(size * this.#words);
  }

  join(u: number, v: number): void {
    this.#rows[u * this.#words + (v >> 5)] |= 1 << v;
    this.#rows[v * this.#words + (u >> 5)] |= 1 << u;
  }

  /** A largest clique, if it is larger than `toBeat`; or the first that is large enough. */
  run(toBeat: number, enough: number, spend: Spend): number[] | undefined {
    [this.#toBeat, this.#enough] = [toBeat, enough];
    const all = new Int32Array(this.#words);
    for (let v = 0; v < this.size; v++) all[v >> 5] |= 1 << v;
    this.#expand(all, spend);
    return this.#best;
  }

  #expand(candidates: Int32Array, spend: Spend): void {
    const [words, rows, chosen] = [this.#words, this.#rows, this.#chosen];
    if (chosen.length > this.#toBeat) [this.#best, this.#toBeat] = [chosen.slice(), chosen.length];
    const coloured = this.#colour(candidates, this.#toBeat - chosen.length);
    spend(400 + 100 * words);
    const next = new Int32Array(words);
    for (let i = coloured.length - 2; i >= 0; i -= 2) {
      if (chosen.length + coloured[i + 1] <= this.#toBeat || this.#toBeat >= this.#enough) return;
      const v = coloured[i];
      for (let w = 0; w < words; w++) next[w] = candidates[w] & rows[v * words + w];
      chosen.push(v);
      this.#expand(next, spend);
      chosen.pop();
      candidates[v >> 5] &= ~(1 << v);
    }
  }

  /** Each vertex whose colour is above `needless`, followed by that colour, in order of colour. */
  #colour(candidates: Int32Array, needless: number): number[] {
    const [words, rows] = [this.#words, this.#rows];
    const coloured: number[] = [];
    const left = candidates.slice();
    const open = new Int32Array(words);
    for (let colour = 1, found = true; found; colour++) {
      found = false;
      open.set(left);
      for (let at = 0; at < words; at++) {
        while (open[at] !== 0) {
          const v = 32 * at + lowest(open[at]);
          found = true;
          left[at] ^= 1 << v;
          open[at] ^= 1 << v;
          for (let w = at; w < words; w++) open[w] &= ~rows[v * words + w];
          if (colour > needless) coloured.push(v, colour);
        }
      }
    }
    return coloured;
  }
}
