import { InputError } from "../../base/errors";
import { checkLength } from "../../base/limits";
import { atLine, LineError, type Parser, shown } from "../text/parser";
import { MARKED, Remarks } from "../text/remarks";
import { GraphBuilder } from "./builder";
import type { Attribute } from "./colour";
import type { Intake } from "./intake";
import { findHeader, isSameRow, type Row } from "./table-header";
import { type Layout, layoutOf } from "./table-layout";
import { forEachRow } from "./table-rows";

/** The layout is worked out from this many rows. */
const LAYOUT_ROWS = 1000;

const WEIGHTS = '; to ignore weights, add the header "source,target,weight"';
const UNLIKE_A_NAME = /[\s,;`]/;

type Table = { add(row: Row, line: number): void; end(): void };

/** Takes the rows below the header. `lines` are the lines of the file. */
function tableOf({ source, target, headings, hasHeader }: Layout, lines: readonly string[], intake: Intake): Table {
  const builder = new GraphBuilder(intake);
  /** The first lone cell that may be a remark, or an edge with another separator. */
  let doubt: LineError | undefined;
  let oddNames = false;

  const add = (row: Row, line: number): void => {
    if (hasHeader && isSameRow(row, headings)) return;
    intake.line = line;
    const [u, v] = [row[source], row[target]];
    if (row.length > headings.length)
      throw new InputError(`the cell ${shown(row[row.length - 1])} is beyond the last column`);
    if (!hasHeader && row.findIndex(Boolean) < source) throw new InputError("a cell is before the first column");
    const attributes: Attribute[] = [];
    for (const [column, heading] of headings.entries()) {
      if (column !== source && column !== target) attributes.push([heading, row[column] ?? ""]);
    }
    const green = hasHeader ? intake.colours.isGreen(attributes) : intake.colours.isGreenWord(row[target + 1], WEIGHTS);
    if (!u || (!v && (green || row.length > Math.max(source, target) + 1)))
      throw new InputError("this edge lacks an end");
    const first = builder.vertex(u);
    if (v) {
      oddNames ||= UNLIKE_A_NAME.test(u) || UNLIKE_A_NAME.test(v);
      builder.edge(first, builder.vertex(v), green, line);
    } else if (UNLIKE_A_NAME.test(u) && !lines[line - 1].includes('"'))
      doubt ??= new LineError(line, `${shown(u)} is unlike the other names; put # before a remark, or quotes round it`);
  };

  return {
    add: (row, line) => atLine(line, () => add(row, line)),
    end() {
      if (doubt && !oddNames) throw doubt;
      builder.emitIfAny();
    },
  };
}

/** `%a,b` is a row, and `% share,source,target` a header. */
function startsRemark(line: string, separator: string): boolean {
  if (!MARKED.test(line) || !/^\s*(%%|(%|\/\/)( |$)|\/\*(\s|\*|$|.*\*\/))/.test(line)) return false;
  return separator === " " || !findHeader([line.split(separator)])?.source;
}

/** A row for each edge or lone vertex, below any titles and header. */
export function tableParser(intake: Intake, separator: string): Parser {
  const lines: string[] = [];
  const remarks = new Remarks();
  let length = 0;
  let inQuotes = false;
  return {
    line(line, number) {
      length += line.length + 1;
      checkLength(length, "table", number);
      while (lines.length < number - 1) lines.push("");
      const isRemark = remarks.isOpen || (!inQuotes && startsRemark(line, separator));
      lines.push(isRemark ? remarks.strip(line) : line);
      if (!isRemark && line.includes('"') && line.split('"').length % 2 === 0) inQuotes = !inQuotes;
    },
    end() {
      remarks.end();
      const head: Row[] = [];
      const headLines: number[] = [];
      let table: Table | undefined;
      const start = (): Table => {
        const layout = layoutOf(head, headLines);
        const started = tableOf(layout, lines, intake);
        const guess = `${shown(head[0].filter(Boolean).join(", "))} is taken for a title or header; put # before it`;
        if (!layout.hasHeader && layout.skip > 0) intake.guess(guess, headLines[0]);
        for (let index = layout.skip; index < head.length; index++) started.add(head[index], headLines[index]);
        return started;
      };
      forEachRow(lines, separator, (row, line) => {
        if (table) return table.add(row, line);
        head.push(row);
        if (headLines.push(line) === LAYOUT_ROWS) table = start();
      });
      if (head.length > 0) (table ?? start()).end();
    },
  };
}
