import { range } from "../src/base/subsets";
import { BITPROBE, printTable, sideBySide } from "./measure";

const girths = [...range(22, 3), 50, 100, 200];
const [start, ...measured] = sideBySide([
  `${BITPROBE} threshold --help`,
  ...girths.map((girth) => `${BITPROBE} threshold --girth ${girth} --json`),
]);

printTable(
  "threshold --girth G, whole process",
  measured.map(({ seconds, megabytes, output }) => {
    const { girth, verdict, leastUnsafe, searched } = JSON.parse(output);
    return {
      G: girth,
      verdict,
      "least unsafe": leastUnsafe,
      "colourings below it": searched.colourings,
      seconds,
      "× start-up": seconds / start.seconds,
      MB: megabytes,
    };
  }),
);
