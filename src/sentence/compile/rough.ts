import type { Node } from "../../formula/tree";
import { hasChoices, nodesOf } from "../../formula/walk";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { Doubles } from "./doubles";

/** The pass of doubles, with eigenvalues that are known only roughly. For small graphs. Most graphs are far from any bound. */
export class Rough extends Doubles {}

/** Only a result that comes out exactly gains by it. The work on choices is too great to risk doing twice. */
export function suitsRoughPass(node: Node, vocabulary: Vocabulary): boolean {
  const isEigenvalue = (part: Node): boolean =>
    part.op === "eigenvalue" || (part.op === "name" && vocabulary.named(part.name).domain.eigenvalue !== undefined);
  return (node.type === "truth" || node.type === "integer") && nodesOf(node).some(isEigenvalue) && !hasChoices(node);
}

const PRICE = 32;
const MOST_CREDIT = 32 * PRICE;

/** Lets the pass run while it settles half of the graphs, and otherwise only now and then. */
export class Credit {
  #left = MOST_CREDIT;

  spend(): boolean {
    const canPay = this.#left >= PRICE;
    this.#left += canPay ? -PRICE : 1;
    return canPay;
  }

  /** The pass has settled a graph. */
  earn(): void {
    this.#left = Math.min(MOST_CREDIT, this.#left + 2 * PRICE);
  }
}
