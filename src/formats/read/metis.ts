import { InputError } from "../../base/errors";
import { checkSize } from "../../base/limits";
import { checkCount, content, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

/** `N M [FMT [NCON]]`, then a row of neighbours for each of the vertices 1…N. An empty row is an isolated vertex. */
export function metisParser(intake: Intake): Parser {
  let builder: GraphBuilder | undefined;
  /** A row starts with `skip` sizes and weights of its vertex; `step` is 2 if each neighbour has a weight. */
  let [firstLine, edgeCount, skip, step, rows] = [0, 0, 0, 1, 0];

  const start = (text: string): void => {
    const [, vertices, edges, format = "", weights = 1] = /^(\d+) (\d+)(?: ([01]{1,3})(?: (\d+))?)?$/.exec(text) ?? [];
    if (edges === undefined) throw new InputError(`expected "VERTICES EDGES", not ${shown(text)}`);
    const [sizes, vertexWeights, edgeWeights] = Array.from(format.padStart(3, "0"), Number);
    [firstLine, edgeCount] = [intake.line, Number(edges)];
    [skip, step] = [sizes + vertexWeights * Math.max(1, Number(weights)), 1 + edgeWeights];
    checkSize(Number(vertices), edgeCount);
    builder = new GraphBuilder(intake, Number(vertices));
  };

  return {
    line(line, number) {
      const fields = content(line).match(/\S+/g) ?? [];
      if (/^\s*[#%]/.test(line) || (fields.length === 0 && rows === (builder?.vertexCount ?? 0))) return;
      if (builder === undefined) return start(fields.join(" "));
      if (rows === builder.vertexCount) throw new InputError("there are more rows than vertices");
      if (fields.length < skip || (fields.length - skip) % step !== 0 || !fields.every((field) => /^\d+$/.test(field)))
        throw new InputError(`${shown(line)} is not the row of a vertex, with the weights that are declared`);
      for (let at = skip; at < fields.length; at += step) builder.arc(rows, builder.numbered(fields[at]), number);
      rows++;
    },
    end() {
      if (builder === undefined) return;
      checkCount(firstLine, builder.vertexCount, rows, "vertex", "vertices");
      builder.checkTwoWay();
      // Writers differ on whether a loop counts as an edge, as half of one, or not at all.
      const loops = Math.min(Math.max(0, edgeCount - builder.edgeCount), builder.loops);
      checkCount(firstLine, edgeCount, builder.edgeCount + loops, "edge");
      builder.emit();
    },
  };
}
