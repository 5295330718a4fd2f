import { type Method, PASS, TURN } from "./race";

// Dynamic programming along a frontier. Runs of choices that leave the frontier in one state have the same futures, so
// only the best is kept.

/** Takes one thing or leaves it, and edits the state, which has a byte for each slot. False if that is not allowed. */
export type Choice = (state: Uint8Array, takes: boolean) => boolean;

/** Each is some 100 MB. */
const [MOST_IN_A_LAYER, MOST_IN_ALL] = [2 ** 20, 2 ** 25];

/** The states after some choices, each with its best score and the step that gave it. */
class Layer {
  size = 0;
  readonly states: Int32Array;
  readonly scores: Int32Array;
  /** Twice the place of the state before, plus 1 if the thing was taken. */
  readonly steps: Int32Array;
  /** A hash table of places, each plus 1. */
  readonly #table: Int32Array;

  constructor(
    private readonly words: number,
    room: number,
  ) {
    this.states = new Int32Array(room * words);
    this.scores = new Int32Array(room);
    this.steps = new Int32Array(room);
    this.#table = new Int32Array(2 ** (32 - Math.clz32(room + (room >> 1))));
  }

  offer(state: Int32Array, score: number, step: number): void {
    const { words, states } = this;
    const table = this.#table;
    let hash = 0;
    for (let w = 0; w < words; w++) {
      hash = Math.imul(hash ^ state[w], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (hash = Math.imul(hash, 0x85ebca6b) >>> 8; ; hash++) {
      let place = table[hash & (table.length - 1)] - 1;
      if (place < 0) {
        place = this.size++;
        table[hash & (table.length - 1)] = this.size;
        for (let w = 0; w < words; w++) states[place * words + w] = state[w];
      } else {
        let w = 0;
        while (w < words && states[place * words + w] === state[w]) w++;
        if (w < words) continue;
        if (score <= this.scores[place]) return;
      }
      this.scores[place] = score;
      this.steps[place] = step;
      return;
    }
  }
}

/**
 * The places of the choices that a best allowed run takes, if each scores `gain`; or nothing if no run is allowed.
 * Pre: the state starts as all 0, and every allowed run leaves it so.
 */
export function* sweep(
  slot: readonly number[],
  choices: readonly Choice[],
  gain: number,
): Method<number[] | undefined> {
  const words = (slot.reduce((a, b) => Math.max(a, b), 0) >> 2) + 1;
  const packed = new Int32Array(words);
  const state = new Uint8Array(packed.buffer);
  const advance = (choice: Choice, from: Layer, to: Layer, first: number, last: number): void => {
    for (let step = first; step < last; step++) {
      for (let w = 0; w < words; w++) packed[w] = from.states[(step >> 1) * words + w];
      if (choice(state, (step & 1) === 1)) to.offer(packed, from.scores[step >> 1] + (step & 1) * gain, step);
    }
  };
  let layer = new Layer(words, 1);
  layer.offer(packed, 0, 0);
  const history: Int32Array[] = [];
  let kept = 0;
  for (const choice of choices) {
    const next = new Layer(words, 2 * layer.size);
    for (let first = 0, batch = TURN / 50; first < 2 * layer.size; first += batch) {
      const last = Math.min(first + batch, 2 * layer.size);
      advance(choice, layer, next, first, last);
      yield 50 * (last - first);
    }
    layer = next;
    kept += layer.size;
    if (layer.size === 0) return undefined;
    if (layer.size > MOST_IN_A_LAYER || kept > MOST_IN_ALL) return PASS;
    history.push(layer.steps.slice(0, layer.size));
  }
  const taken: number[] = [];
  for (let i = history.length - 1, place = 0; i >= 0; place = history[i--][place] >> 1)
    if (history[i][place] & 1) taken.push(i);
  return taken;
}
