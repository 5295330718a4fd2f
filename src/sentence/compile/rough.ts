import type { Node } from "../../formula/tree";
import { freeVariablesOf, hasChoices, nodesOf } from "../../formula/walk";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { LEAST_DEPTH, MOST_DEPTH } from "../../graph/spectra/grid";
import type { Script, Value } from "./code";
import { Doubles } from "./doubles";

/** The pass of doubles, with eigenvalues that are known only roughly. For small graphs. Most graphs are far from any bound. */
export class Rough extends Doubles {
  override eigenvalue(spectrum: string, index: string): Value {
    const depth = `${effortIn(this.code.script)}.depth`;
    return this.near(`${spectrum}.roughValue(${index}, ${depth})`, `${spectrum}.roughError(${index})`);
  }
}

/** Only a result that comes out exactly gains by it. The work on choices is too great to risk doing twice. */
export function suitsRoughPass(node: Node, vocabulary: Vocabulary): boolean {
  const isEigenvalue = (part: Node): boolean =>
    part.op === "eigenvalue" || (part.op === "name" && vocabulary.named(part.name).domain.eigenvalue !== undefined);
  return (node.type === "truth" || node.type === "integer") && nodesOf(node).some(isEigenvalue) && !hasChoices(node);
}

/** The name of the script's `Effort`. It is first asked for with the formula. */
export function effortIn(script: Script, node?: Node): string {
  const isInLoop = (part: Node): boolean => part.op === "eigenvalue" && freeVariablesOf(part).size > 0;
  return script.share(
    script.keep(Effort, () => new Effort(node && nodesOf(node).some(isInLoop) ? DEPTH_OF_MANY : MOST_DEPTH)),
  );
}

/** To find all eigenvalues more finely would take as long as to find them precisely. */
const DEPTH_OF_MANY = 9;
const FIRST_DEPTH = 6;
/** The depth settles where the pass fails on one graph in so many. */
const ODDS = 32;
/** The strain that adds one to the depth. */
const RUNG = 8 * ODDS;
const PRICE = 32;
const MOST_CREDIT = 32 * PRICE;

/**
 * Chooses how finely the pass looks, which changes its speed and no answer. At the greatest depth the pass runs while it
 * settles half of the graphs, and otherwise only now and then.
 */
class Effort {
  depth = FIRST_DEPTH;
  /** One rung below the least depth, sums of eigenvalues are only bounded by traces. */
  isLeast = false;
  #strain = (FIRST_DEPTH + 0.5) * RUNG;
  #credit = MOST_CREDIT;

  constructor(private readonly mostDepth: number) {}

  /** Whether to run the pass. It is taken to fail, until it earns. */
  spend(): boolean {
    this.depth = Math.max(LEAST_DEPTH, (this.#strain / RUNG) | 0);
    this.isLeast = this.#strain < LEAST_DEPTH * RUNG;
    this.#strain = Math.min(this.#strain + ODDS - 1, (this.mostDepth + 1) * RUNG - 1);
    if (this.depth < this.mostDepth) return true;
    const canPay = this.#credit >= PRICE;
    this.#credit += canPay ? -PRICE : 1;
    return canPay;
  }

  /** The pass has settled a graph. */
  earn(): void {
    this.#strain = Math.max(this.#strain - ODDS, (LEAST_DEPTH - 1) * RUNG);
    this.#credit = Math.min(MOST_CREDIT, this.#credit + 2 * PRICE);
  }
}
