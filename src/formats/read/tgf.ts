import { InputError } from "../../base/errors";
import type { Parser } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

/** Trivial Graph Format: lines `ID LABEL`, a line `#`, and lines `ID ID LABEL`. The labels may be left out. */
export function tgfParser(intake: Intake): Parser {
  const builder = new GraphBuilder(intake);
  const labels: (string | undefined)[] = [];
  let inEdges = false;
  return {
    line(line, number) {
      const text = line.trim();
      inEdges ||= text === "#" && labels.length > 0;
      if (text === "" || text[0] === "#") return;
      const [id, ...rest] = text.split(/\s+/);
      if (!inEdges) labels[builder.declare(id)] = rest.join(" ") || id;
      else if (rest.length === 0) throw new InputError("this edge lacks an end");
      else {
        const green = intake.colours.isGreen([["label", rest.slice(1).join(" ")]]);
        builder.edge(builder.declared(id), builder.declared(rest[0]), green, number);
      }
    },
    end() {
      if (labels.length > 0 && !inEdges)
        throw new InputError('there is no line "#" between the vertices and the edges');
      if (labels.length > 0) builder.emit(labels);
    },
  };
}
