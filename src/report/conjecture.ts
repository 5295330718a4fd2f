import { counted } from "../base/text";
import type { ClaimResult } from "../claim/result";
import { details, type Exhibits } from "./details";
import type { Portrayals } from "./portrayal";
import { hasOwnCounts } from "./scope";
import { paint, type Terminal } from "./terminal";
import { tightnessInWords } from "./tight";
import { wrap } from "./wrap";

/** The first line has just given the definitions, the hypotheses and the conclusion. */
function withoutSentence(portrayals: Portrayals): Portrayals {
  return {
    get(kind) {
      const portrayal = portrayals.get(kind);
      return (
        portrayal && {
          ...portrayal,
          words: (each) => portrayal.words({ ...each, let: [], given: [], holds: undefined }),
        }
      );
    },
  };
}

/** The one claim of `conjecture`, which nobody expected anything of: its verdict, what was covered, and the evidence. */
export function renderConjecture(result: ClaimResult, terminal: Terminal, exhibits: Exhibits): string[] {
  const { id, verdict, statement, scope, graphs, failures, reason } = result;
  const counts = [
    graphs > 0 && !hasOwnCounts(scope) && counted(graphs, "graph"),
    failures > 1 && counted(failures, "failure"),
  ].filter(Boolean);
  const tightness = result.tight ? tightnessInWords(result.tight) : [];
  const [, , ...evidence] = details({ ...result, witnesses: [], statement: id, source: "" }, terminal, {
    ...exhibits,
    portrayals: withoutSentence(exhibits.portrayals),
    isErrorTold: true,
  });
  return [
    ...paint(verdict, wrap(statement, `${verdict}: `, terminal.columns), 0, terminal),
    ...(verdict === "unknown" && !result.error ? wrap(`${reason}.`, "  Why: ", terminal.columns) : []),
    ...evidence,
    ...wrap(`${scope}${counts.length > 0 ? ` (${counts.join(", ")})` : ""}`, "  Covered: ", terminal.columns),
    ...tightness.flatMap((line, i) => wrap(line, i === 0 ? "  Tight?   " : " ".repeat(11), terminal.columns)),
  ];
}
