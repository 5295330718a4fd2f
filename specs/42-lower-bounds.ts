import { claim, integers, part } from "../src";
import { forEveryN } from "./support/exponents";

/** The power of m in m^(1/t)·n^(1 − 1/t), for n = m^ν. */
const quantum = (t: number, nu: string): string => `(1/${t} + ${nu} * (1 - 1/${t}))`;

export default claim({
  id: "lower-bounds",
  source: "the introduction, eq:garg:radhakrishnan",
  statement: "The lower bounds quoted from the literature. No upper bound of the paper falls below one of them.",
  expected: "cited",
  parts: [
    forEveryN("two classical probes need m^(1 − 1/⌊n/4⌋)", 4, "D >= floor(n/4)"),
    forEveryN("m^(4/7) for n = 2, and m^(2/3) from n = 3", 2, "D - 1 >= (n == 2 ? 4/7 : 2/3) * D"),
    part({
      name: "t quantum probes need m^(1/t)·n^(1 − 1/t): thm:result2 is above it, result:quantumbounds on it",
      forAll: integers({}),
      holds: `7/8 >= ${quantum(2, "1/8")} && 1/2 == ${quantum(2, "0")} && 1/3 == ${quantum(3, "0")}`,
    }),
  ],
});
