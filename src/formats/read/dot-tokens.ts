import { checkLength } from "../../base/limits";
import { LineError, type Parser } from "../text/parser";

/** Hands over the words, strings and signs of DOT as they are written, without its comments. */
export function dotTokens(take: (token: string, line: number) => void): Parser {
  /** A string or comment that is not closed yet. `depth` counts the open angle brackets of an HTML string. */
  let open: { kind: string; text: string; line: number; depth: number } | undefined;

  /** Where what is open ends in `line`, or −1. */
  const endOf = (kind: string, line: string, from: number): number => {
    const marks = kind === '"' ? /\\.|"/gs : kind === "<" ? /[<>]/g : /\*\//g;
    marks.lastIndex = from;
    for (let mark = marks.exec(line); open && mark; mark = marks.exec(line)) {
      if (mark[0] === "<") open.depth++;
      else if (mark[0][0] !== "\\" && --open.depth === 0) return marks.lastIndex;
    }
    return -1;
  };

  return {
    line(line, number) {
      const tokens = /\/[/*]|-[->]|-?[\w.\u0080-\uffff]+|[^ \t\f]/g;
      for (;;) {
        if (open) {
          const end = endOf(open.kind, line, tokens.lastIndex);
          if (open.kind !== "/*")
            open.text += end < 0 ? `${line.slice(tokens.lastIndex)}\n` : line.slice(tokens.lastIndex, end);
          checkLength(open.text.length, "string");
          if (end < 0) return;
          if (open.kind !== "/*") take(open.text, open.line);
          open = undefined;
          tokens.lastIndex = end;
        }
        const token = tokens.exec(line)?.[0];
        if (token === undefined || token === "//" || token === "#") return;
        if (token === '"' || token === "<" || token === "/*")
          open = { kind: token, text: token, line: number, depth: 1 };
        else take(token, number);
      }
    },
    end() {
      if (open) throw new LineError(open.line, `this ${open.kind === "/*" ? "comment" : "string"} is never closed`);
    },
  };
}
