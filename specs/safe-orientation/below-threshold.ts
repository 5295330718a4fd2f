import { integers, type Part, part } from "../../src";
import { THRESHOLD } from "../tightness/lower-bound";

/** The step from a proof of the threshold to the paper's bound. */
export const belowThreshold = (needs: readonly Part[]): Part =>
  part({
    name: "⌊3g/4⌋ is below the threshold",
    needs,
    forAll: integers({ g: { min: 4 } }),
    holds: `floor(3*g/4) < (${THRESHOLD})`,
  });
