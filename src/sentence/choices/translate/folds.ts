import type { Fold } from "../../../formula/tree";
import { FALSE, not, TRUE, type Wire } from "../circuit/gates";
import { extremeOf, sumOf } from "../symbolic/arithmetic";
import type { Amount } from "../symbolic/ladder";
import { type Members, NOTHING, unionOf } from "../symbolic/members";
import { pick, type Value } from "../symbolic/values";
import type { Scene, Step } from "./scene";

/** What each fold gives over nothing. */
export const NEUTRAL: Readonly<Record<Fold, Value>> = {
  sum: 0,
  min: Infinity,
  max: -Infinity,
  all: TRUE,
  any: FALSE,
  union: NOTHING,
};

/** Takes the terms of a fold one by one. */
export interface Folder {
  /** The term counts only where the guard is true. Gives true once no other term can matter. */
  add(guard: Wire, term: Step): boolean;
  result(): Value;
}

/** `all`, or with `sign` 1 `any`: one term settles it, even if others have no value. */
export class Junction implements Folder {
  readonly #scene: Scene;
  readonly #sign: number;
  /** For each term, that it does not settle the fold. */
  readonly #open: Wire[] = [];
  #missing = FALSE;

  constructor(scene: Scene, sign: number) {
    this.#scene = scene;
    this.#sign = sign;
  }

  /** A term may take it that the last one has not settled the fold, as in `adjacent(u, v) and O(u, v) == v`. */
  get lastIsOpen(): Wire {
    return this.#open.at(-1) ?? TRUE;
  }

  add(guard: Wire, term: Step): boolean {
    const scene = this.#scene;
    const { gates } = scene;
    const before = scene.enter(guard);
    const value = (term() as Wire) ^ this.#sign;
    const missing = scene.leave(before);
    const open = gates.or(not(guard), gates.or(missing, value));
    this.#missing = gates.or(this.#missing, missing);
    if (open !== TRUE) this.#open.push(open);
    return open === FALSE;
  }

  result(): Wire {
    const { gates, lack } = this.#scene;
    const isOpen = gates.all(this.#open);
    lack(gates.and(isOpen, this.#missing));
    return isOpen ^ this.#sign;
  }
}

export function folderOf(scene: Scene, fold: Fold): Folder {
  if (fold === "all" || fold === "any") return new Junction(scene, fold === "any" ? 1 : 0);
  const { gates, lack } = scene;
  const terms: Value[] = [];
  return {
    add(guard, term) {
      gates.meter.hold(2);
      terms.push(
        pick(gates, fold === "union" ? "set of vertex" : "rational", guard, scene.under(guard, term), NEUTRAL[fold]),
      );
      return false;
    },
    result() {
      if (fold === "union") return unionOf(gates, terms as Members[]);
      return fold === "sum" ? sumOf(gates, terms as Amount[], lack) : extremeOf(gates, fold, terms as Amount[]);
    },
  };
}
