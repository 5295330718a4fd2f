// The paper's lemma as a sentence, beside the code that was written for it alone.
import { BITPROBE, printTable, sideBySide } from "./measure";

const LEMMA = [
  '--given "girth >= 4"',
  '--let "safe(G, O) = all(O(e) != O(f) for e in G for f in E if e != f)"',
  '"all(any(safe(G, O) for O in orientations) for G in subsets(E) if len(G) <= floor(3*girth/4))"',
].join(" ");

const inScratch = (words: string): string => `cd "$(mktemp -d)" && ${BITPROBE} ${words} --json && rm -r "$PWD"`;

printTable(
  "The lemma's line, beside check safe-orientation. The line also takes odd girth, forests and graphs that are not connected",
  [8, 9, 10].map((n) => {
    const [line, builtIn] = sideBySide(
      [`conjecture ${LEMMA}`, "check safe-orientation"].map((words) => inScratch(`${words} --max-vertices ${n}`)),
    );
    const [{ verdict, graphs }] = JSON.parse(line.output).claims;
    if (verdict !== "checked") process.exitCode = 1;
    return {
      vertices: n,
      graphs,
      "the line (s)": line.seconds,
      "built in (s)": builtIn.seconds,
      ratio: line.seconds / builtIn.seconds,
      MB: Math.round(line.megabytes),
    };
  }),
);
