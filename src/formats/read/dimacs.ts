// DIMACS and PACE: a line `p KIND N M`, then the edges, with vertices 1…N. A further `p` line starts a further graph.
import { InputError } from "../../base/errors";
import { checkSize, DIRECTED } from "../../base/limits";
import { checkCount, ofContent, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

interface Dialect {
  readonly example: string;
  /** The problem line. The instances of crossing minimisation count their two sides apart. */
  readonly problem: RegExp;
  readonly ignored: RegExp;
  /** Adds the edge of a line. */
  add(builder: GraphBuilder, fields: readonly string[], line: number, intake: Intake): void;
}

const DIMACS: Dialect = {
  example: "p edge",
  problem: /^p (?:edges?|col|clq|graph)() (\d+) (\d+)$/i,
  // Comments, vertex weights, the geometry of generated instances, and the lines of a solution.
  ignored: /^(c|[ndvxslb](\s|$))/i,
  add(builder, [kind, u, v, third = "", more], line, { colours }) {
    if (/^a$/i.test(kind)) throw new InputError(`this is an arc: ${DIRECTED}`);
    if (!/^e$/i.test(kind)) throw new InputError(`a DIMACS line does not start with ${shown(kind)}`);
    if (v === undefined || more !== undefined) throw new InputError('expected "e U V"');
    const green = Number.isNaN(Number(third)) && colours.isGreen([["colour", third]]);
    builder.edge(builder.numbered(u), builder.numbered(v), green, line);
  },
};

const PACE: Dialect = {
  example: "p tw",
  problem: /^p (?:ocr (\d+)|[a-z]+) (\d+) (\d+)$/i,
  ignored: /^c/i,
  add(builder, fields, line, { colours }) {
    if (fields.length < 2 || fields.length > 3) throw new InputError(`expected "U V", not ${shown(fields.join(" "))}`);
    builder.newEdge(builder.numbered(fields[0]), builder.numbered(fields[1]), colours.isGreenWord(fields[2]), line);
  },
};

export const dimacsParser = (intake: Intake): Parser => problemParser(intake, DIMACS);
export const paceParser = (intake: Intake): Parser => problemParser(intake, PACE);

function problemParser(intake: Intake, dialect: Dialect): Parser {
  const expected = `"${dialect.example} VERTICES EDGES"`;
  let problem: { builder: GraphBuilder; line: number; declared: number } | undefined;

  const end = (): void => {
    if (problem === undefined) return;
    const { builder, line, declared } = problem;
    const distinct = builder.edgeCount + builder.loops;
    // Files that list each edge both ways count either the lines or the edges.
    if (declared !== distinct) checkCount(line, declared, distinct + builder.repeats, "edge");
    builder.emit();
  };

  return ofContent(end, (text, number) => {
    if (dialect.ignored.test(text)) return;
    const fields = text.split(/\s+/, 6);
    if (/^p$/i.test(fields[0])) {
      end();
      if (/^hs$/i.test(fields[1]))
        throw new InputError("this is a hitting set instance: hypergraphs are not supported");
      const [, side = 0, vertices, edges] = dialect.problem.exec(fields.join(" ")) ?? [];
      if (edges === undefined) throw new InputError(`expected ${expected}, not ${shown(text)}`);
      const [vertexCount, declared] = [Number(side) + Number(vertices), Number(edges)];
      checkSize(vertexCount, declared);
      problem = { builder: new GraphBuilder(intake, vertexCount), line: number, declared };
    } else if (problem === undefined) throw new InputError(`an edge comes before the line ${expected}`);
    else dialect.add(problem.builder, fields, number, intake);
  });
}
