import { InputError } from "../../base/errors";
import type { Graph } from "../../graph/graph";
import { checkGraph6, decodeGraph6 } from "../graph6";
import { fromIncrementalSparse6, fromSparse6 } from "../sparse6";
import { isCaption, type Parser } from "../text/parser";
import type { Intake, ReadGraph } from "./intake";

export const NAUTY_HEADER = /^>>(graph6|sparse6|digraph6)<</i;

const NO_GREEN: readonly number[] = Object.freeze([]);

/** A line of graph6 that has been checked. A caller that needs only its text pays nothing for a graph. */
class Graph6Line implements ReadGraph {
  readonly green = NO_GREEN;
  #graph: Graph | undefined;

  constructor(
    readonly text: string,
    readonly vertexCount: number,
  ) {}

  get graph(): Graph {
    this.#graph ??= decodeGraph6(this.text, this.vertexCount);
    return this.#graph;
  }
}

/** The strings of a line that is a printed list of them, or part of one, as in `['Bw', b'EFz_\n']`. */
export function quotedIn(text: string): string[] | undefined {
  if (!/^[[({]?\s*(b?(["'])[^"']+\2,?\s*)*[\])}]?$/.test(text)) return undefined;
  const unescaped = (string: string): string => string.replace(/\\([\\n])/g, (_, sign) => (sign === "n" ? "" : sign));
  return Array.from(text.matchAll(/["']([^"']+)["']/g), ([, string]) => unescaped(string));
}

/** A graph a line, in graph6 or sparse6, mixed as nauty allows. */
export function nautyParser(intake: Intake): Parser {
  let previous: ReadGraph | undefined;
  let isList = false;
  const onLoop = (v: number): void => {
    intake.allowLoop(`vertex ${v}`);
    intake.counts.loops++;
  };
  const take = (text: string): void => {
    if (text[0] === "&") throw new InputError("this is digraph6: directed graphs are not supported");
    if (text[0] === ":") {
      const { loops } = intake.counts;
      const graph = fromSparse6(text, onLoop);
      previous = { graph, green: NO_GREEN, text: loops === intake.counts.loops ? text : undefined };
      intake.emit(previous);
    } else if (text[0] === ";") {
      if (previous === undefined) throw new InputError("incremental sparse6 needs a graph before it");
      previous = { graph: fromIncrementalSparse6(text, previous.graph, onLoop), green: NO_GREEN };
      intake.emit(previous);
    } else if (text !== "") {
      const vertexCount = checkGraph6(text);
      previous = new Graph6Line(text, vertexCount);
      // Its edges are not counted yet, so this is a bound.
      intake.emit(previous, vertexCount * vertexCount);
    }
  };
  return {
    line(line) {
      if (previous && !isList && !/[^?-~]/.test(line)) return take(line);
      const text = line.replace(/(^|\s)#.*/s, "").trim();
      isList ||= previous === undefined && /^[[({]$|["']/.test(text);
      if (!isCaption(text)) for (const one of (isList && quotedIn(text)) || [text]) take(one.replace(NAUTY_HEADER, ""));
    },
    end() {},
  };
}
