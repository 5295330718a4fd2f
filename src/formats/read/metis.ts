import { InputError } from "../../base/errors";
import { checkSize } from "../limits";
import { checkCount, content, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

interface Header {
  readonly builder: GraphBuilder;
  readonly line: number;
  readonly edgeCount: number;
  /** The numbers at the start of a row that give the size and the weights of its vertex. */
  readonly skip: number;
  /** 2 if each neighbour is followed by a weight. */
  readonly step: number;
}

/** `N M [FMT [NCON]]`, then a row of neighbours for each of the vertices 1…N. An empty row is an isolated vertex. */
export function metisParser(intake: Intake): Parser {
  let header: Header | undefined;
  let rows = 0;
  return {
    line(line, number) {
      if (/^\s*[#%]/.test(line)) return;
      const fields = content(line).match(/\S+/g) ?? [];
      if (header === undefined) {
        if (fields.length > 0) header = headerOf(fields.join(" "), intake);
        return;
      }
      const { builder, skip, step } = header;
      if (rows === builder.vertexCount) {
        if (fields.length > 0) throw new InputError("there are more rows than vertices");
        return;
      }
      if (fields.length < skip || (fields.length - skip) % step !== 0 || !fields.every((field) => /^\d+$/.test(field)))
        throw new InputError(
          `${shown(line)} is not the row of a vertex, with the weights that the first line declares`,
        );
      for (let at = skip; at < fields.length; at += step) builder.arc(rows, builder.numbered(fields[at]), number);
      rows++;
    },
    end() {
      if (header === undefined) return;
      const { builder, line, edgeCount } = header;
      checkCount(line, builder.vertexCount, rows, "vertex", "vertices");
      builder.checkTwoWay();
      // Writers differ on whether a loop counts as an edge, as half of one, or not at all.
      if (edgeCount < builder.edgeCount || edgeCount > builder.edgeCount + builder.loops)
        checkCount(line, edgeCount, builder.edgeCount, "edge");
      builder.emit();
    },
  };
}

function headerOf(text: string, intake: Intake): Header {
  const match = /^(\d+) (\d+)(?: ([01]{1,3})(?: (\d+))?)?$/.exec(text);
  if (match === null) throw new InputError(`expected "VERTICES EDGES", not ${shown(text)}`);
  const [sizes, vertexWeights, edgeWeights] = Array.from((match[3] ?? "").padStart(3, "0"), Number);
  const [vertexCount, edgeCount] = [Number(match[1]), Number(match[2])];
  checkSize(vertexCount, edgeCount);
  const skip = sizes + vertexWeights * Math.max(1, Number(match[4] ?? 1));
  return { builder: new GraphBuilder(intake, vertexCount), line: intake.line, edgeCount, skip, step: 1 + edgeWeights };
}
