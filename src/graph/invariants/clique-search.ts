import { lowest } from "../generation/bits";
import type { Spend } from "./hard/race";

/** The room that one depth of the search works in. */
interface Level {
  readonly candidates: number[];
  readonly coloured: number[];
}

/** Branch and bound on bit sets, where a greedy colouring of the candidates bounds what they can add (Tomita's MCQ). */
export class CliqueSearch {
  readonly #words: number;
  readonly #rows: Int32Array;
  readonly #left: Int32Array;
  readonly #open: Int32Array;
  readonly #levels: Level[] = [];
  readonly #chosen: number[] = [];
  #best: number[] | undefined;
  #toBeat = 0;
  #enough = 0;

  /** The search is quickest with the vertices of high degree first. */
  constructor(private readonly size: number) {
    this.#words = (size + 31) >> 5;
    this.#rows = new Int32Array(size * this.#words);
    this.#left = new Int32Array(this.#words);
    this.#open = new Int32Array(this.#words);
  }

  join(u: number, v: number): void {
    this.#rows[u * this.#words + (v >> 5)] |= 1 << v;
    this.#rows[v * this.#words + (u >> 5)] |= 1 << u;
  }

  /** A largest clique, if it is larger than `toBeat`; or the first that is large enough. */
  run(toBeat: number, enough: number, spend: Spend): number[] | undefined {
    [this.#toBeat, this.#enough] = [toBeat, enough];
    const all = this.#levelAt(0).candidates;
    for (let v = 0; v < this.size; v++) all[v >> 5] |= 1 << v;
    this.#expand(spend);
    return this.#best;
  }

  #levelAt(depth: number): Level {
    this.#levels[depth] ??= { candidates: new Array<number>(this.#words).fill(0), coloured: [] };
    return this.#levels[depth];
  }

  #expand(spend: Spend): void {
    const words = this.#words;
    const rows = this.#rows;
    const chosen = this.#chosen;
    if (chosen.length > this.#toBeat) [this.#best, this.#toBeat] = [chosen.slice(), chosen.length];
    const { candidates, coloured } = this.#levels[chosen.length];
    const count = this.#colour(candidates, this.#toBeat - chosen.length, coloured);
    const next = this.#levelAt(chosen.length + 1).candidates;
    spend(200 + 100 * words);
    for (let i = count - 2; i >= 0; i -= 2) {
      if (chosen.length + coloured[i + 1] <= this.#toBeat || this.#toBeat >= this.#enough) return;
      const v = coloured[i];
      for (let w = 0; w < words; w++) next[w] = candidates[w] & rows[v * words + w];
      chosen.push(v);
      this.#expand(spend);
      chosen.pop();
      candidates[v >> 5] &= ~(1 << v);
    }
  }

  /** Writes each vertex whose colour is above `needless`, followed by that colour, in order of colour. Returns the length. */
  #colour(candidates: readonly number[], needless: number, coloured: number[]): number {
    const words = this.#words;
    const rows = this.#rows;
    const left = this.#left;
    const open = this.#open;
    let count = 0;
    for (let w = 0; w < words; w++) left[w] = candidates[w];
    for (let colour = 1, found = true; found; colour++) {
      found = false;
      for (let w = 0; w < words; w++) open[w] = left[w];
      for (let at = 0; at < words; at++) {
        while (open[at] !== 0) {
          const v = 32 * at + lowest(open[at]);
          found = true;
          left[at] ^= 1 << v;
          open[at] ^= 1 << v;
          for (let w = at; w < words; w++) open[w] &= ~rows[v * words + w];
          if (colour <= needless) continue;
          coloured[count++] = v;
          coloured[count++] = colour;
        }
      }
    }
    return count;
  }
}
