import type { Node } from "../../../formula/tree";
import { nodesOf } from "../../../formula/walk";
import type { Value } from "../code";
import { Fractions } from "../fractions";
import type { Estimate } from "../runtime/estimate";
import { Expansion } from "./expansion";
import { Roots } from "./roots";

export const hasIrrationals = (node: Node): boolean =>
  nodesOf(node).some(({ type }) => type === "algebraic" || type === "real");

/** The pass of fractions, for a formula with irrationals. It also settles the ties in which they cancel. */
export class Expansions extends Fractions {
  get #roots(): Roots {
    return this.code.script.keep(Roots, () => new Roots());
  }

  override begin(): void {
    this.code.line(`${this.code.script.share(this.#roots)}.clear();`);
  }

  override newEstimate(): Estimate {
    return new Expansion(this.#roots);
  }

  override eigenvalue(spectrum: string, index: string): Value {
    return this.fromEstimate(this.register("eigenvalue", spectrum, index), "algebraic");
  }
}
