import { InputError } from "../../base/errors";
import { checkSize } from "../../base/limits";
import { atLine, checkCount, isCaption, LineError, ofContent, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

export const ADJACENCY_ROW = /^(\d+)\s*:([\s\d,]*);?$/;

interface Row {
  readonly label: string;
  readonly neighbours: string[];
  readonly line: number;
}

/** Rows `1: 2 4`. A graph ends at a caption, or where the numbering starts again; empty lines mean nothing. */
export function adjacencyListParser(intake: Intake): Parser {
  let rows: Row[] = [];
  let entries = 0;
  /** The vertex count that nauty puts on top. Its rows end in `;`, and a long one is wrapped before that. */
  let order: { count: number; line: number } | undefined;
  let isWrapped = false;
  /** After the girth, genreg lists automorphisms, which look like rows. */
  let inAutomorphisms = false;
  let caption = "";

  const end = (): void => {
    if (order) checkCount(order.line, order.count, rows.length, "vertex", "vertices");
    if (rows.length > 0) emitRows(rows, intake);
    [rows, entries, order, isWrapped] = [[], 0, undefined, false];
  };

  const add = (text: string): void => {
    const listed = text.match(/\d+/g) ?? [];
    for (const digits of listed) rows[rows.length - 1].neighbours.push(labelOf(digits));
    entries += listed.length;
    checkSize(rows.length, Math.ceil(entries / 2));
  };

  return ofContent(end, (text, number) => {
    const match = ADJACENCY_ROW.exec(text);
    if (match && inAutomorphisms) return;
    if (match) {
      const label = labelOf(match[1]);
      if (rows.length > 0 && BigInt(label) <= BigInt(rows[0].label)) end();
      rows.push({ label, neighbours: [], line: number });
      add(match[2]);
    } else if (isWrapped && /^[\d\s]+;?$/.test(text)) add(text);
    else if (isCaption(text) || (/^\d+$/.test(text) && (order || rows.length === 0))) {
      if (rows.length > 0 || /^Graph \d+,|^\d+$/.test(text)) end();
      const count = /^(?:Graph \d+, order )?(\d+)\.?$/.exec(text)?.[1];
      if (count) order = { count: Number(count), line: number };
      inAutomorphisms = /^Taillenweite:/.test(text) && /^Graph \d+:$/.test(caption);
      caption = text;
      return;
    } else throw new InputError(`expected a row such as "1: 2 4", not ${shown(text)}`);
    isWrapped = order !== undefined && !text.endsWith(";");
  });
}

function labelOf(digits: string): string {
  return digits[0] === "0" ? digits.replace(/^0+(?=\d)/, "") : digits;
}

/** Either every edge stands in both of its rows, or every edge stands only in the row of its earlier end. */
function emitRows(rows: readonly Row[], intake: Intake): void {
  const builder = new GraphBuilder(intake);
  for (const [u, { label, line }] of rows.entries()) {
    if (builder.vertex(label) !== u) throw new LineError(line, `vertex ${label} has a row already`);
  }
  let backward = false;
  for (const [u, { neighbours, line }] of rows.entries()) {
    atLine(line, () => {
      for (const neighbour of neighbours) {
        const v = builder.find(neighbour);
        if (v === undefined) throw new InputError(`vertex ${neighbour} has no row of its own`);
        builder.arc(u, v, line, "merge");
        backward ||= v < u;
      }
    });
  }
  if (backward) builder.checkTwoWay();
  builder.emit();
}
