// The hard invariants of single graphs, each under several random labellings.
import { range } from "../src/base/subsets";
import { withinSeconds } from "../src/base/time-limit";
import type { Pattern } from "../src/formula/tree";
import { Subject } from "../src/graph/invariants/subject";
import { STANDARD } from "../src/graph/invariants/table";
import { median, printTable, RUNS, secondsOf } from "./measure";
import * as graphs from "./support/hard-graphs";

const { named, product } = graphs;
const MOST_SECONDS = 10;

const CASES: readonly (readonly [invariant: string, graph: string, Pattern, value: number])[] = [
  ["chromaticIndex", "flower snark J21", graphs.flower(21), 4],
  ["chromaticIndex", "Goldberg snark G11", graphs.goldberg(11), 4],
  ["chromaticIndex", "Blanuša snark", graphs.blanusa(12), 4],
  ["chromaticIndex", "double star snark", graphs.doubleStar(), 4],
  ["chromaticNumber", "join of ten C5", graphs.join(...range(10).map(() => named("C5"))), 30],
  ["chromaticNumber", "Mycielski", graphs.mycielski(7), 7],
  ["chromaticNumber", "Kneser K(10,2)", graphs.kneser(10, 2), 8],
  ["chromaticNumber", "queens, 9 × 9", graphs.queen(9), 10],
  ["chromaticNumber", "Paley", named("Paley(61)"), 13],
  ["chromaticNumber", "G(70, ½)", graphs.coinFlips(70, 3), 12],
  ["independenceNumber", "K8 □ C12", product(named("K8"), named("C12")), 12],
  ["independenceNumber", "Kneser K(10,4)", graphs.kneser(10, 4), 84],
  ["independenceNumber", "C9 ⊠ C11", product(named("C9"), named("C11"), true), 22],
  ["cliqueNumber", "Paley", named("Paley(197)"), 8],
  ["dominationNumber", "grid, 10 × 10", named("grid(10,10)"), 24],
  ["dominationNumber", "queens, 10 × 10", graphs.queen(10), 5],
  ["hamiltonian", "Tutte", named("Tutte"), 0],
  ["hamiltonian", "Meredith", graphs.meredith(), 0],
  ["hamiltonian", "Horton", graphs.horton(), 0],
  ["hamiltonian", "GP(47,2)", named("GP(47,2)"), 0],
  ["hamiltonian", "flower snark J23", graphs.flower(23), 0],
  ["traceable", "Thomassen", graphs.thomassen(), 0],
];

printTable(
  `Hard invariants, over ${RUNS} random labellings, each cut off at ${MOST_SECONDS} s`,
  CASES.map(([invariant, graph, pattern, value]) => {
    let cutOff = 0;
    const times = range(RUNS).map((seed) => {
      const subject = Subject.of(graphs.shuffled(pattern, seed));
      return secondsOf(() => {
        const found = withinSeconds(MOST_SECONDS, () => STANDARD.named(invariant).value(subject));
        if (found === undefined) cutOff++;
        else if (found !== value) throw new Error(`${invariant} of ${graph} is ${value}, not ${found}`);
      }, 1);
    });
    const slowest = Math.max(...times);
    return {
      invariant,
      graph,
      vertices: pattern.order,
      "median (s)": median(times),
      "slowest (s)": slowest,
      "cut off": cutOff,
    };
  }),
);
