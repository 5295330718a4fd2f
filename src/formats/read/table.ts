import { InputError } from "../../base/errors";
import { checkLength } from "../limits";
import { LineError, located, type Parser, shown } from "../text/parser";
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

/** The graph in the rows below the header. */
class Table {
  readonly #builder: GraphBuilder;
  /** The first lone cell that may be a remark, or an edge with another separator. */
  #doubt: LineError | undefined;
  #oddNames = false;

  constructor(
    private readonly layout: Layout,
    private readonly lines: readonly string[],
    private readonly intake: Intake,
  ) {
    this.#builder = new GraphBuilder(intake);
  }

  add(row: Row, line: number): void {
    this.intake.line = line;
    try {
      if (!(this.layout.hasHeader && isSameRow(row, this.layout.headings))) this.#add(row, line);
    } catch (error) {
      throw located(error, line);
    }
  }

  #add(row: Row, line: number): void {
    const { source, target, headings } = this.layout;
    const [u, v] = [row[source], row[target]];
    if (row.length > headings.length)
      throw new InputError(`the cell ${shown(row[row.length - 1])} is beyond the last column`);
    if (!this.layout.hasHeader && row.findIndex(Boolean) < source)
      throw new InputError(`the cell ${shown(row.find(Boolean) ?? "")} is before the first column`);
    const attributes: Attribute[] = [];
    for (const [column, heading] of headings.entries()) {
      if (column !== source && column !== target) attributes.push([heading, row[column] ?? ""]);
    }
    const { colours } = this.intake;
    const green = this.layout.hasHeader ? colours.isGreen(attributes) : colours.isGreenWord(row[target + 1], WEIGHTS);
    if (u && v) {
      this.#oddNames ||= UNLIKE_A_NAME.test(u) || UNLIKE_A_NAME.test(v);
      this.#builder.edge(this.#builder.vertex(u), this.#builder.vertex(v), green, line);
    } else if (!u || green || row.length > Math.max(source, target) + 1) {
      throw new InputError("this edge lacks an end");
    } else {
      this.#builder.vertex(u);
      if (UNLIKE_A_NAME.test(u) && !this.lines[line - 1].includes('"'))
        this.#doubt ??= new LineError(
          line,
          `${shown(u)} is unlike the other names; put # before a remark, or quotes round a name`,
        );
    }
  }

  end(): void {
    if (this.#doubt && !this.#oddNames) throw this.#doubt;
    if (this.#builder.vertexCount > 0) this.#builder.emit();
  }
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
        const started = new Table(layout, lines, intake);
        if (!layout.hasHeader && layout.skip > 0)
          intake.guess(
            `${shown(head[0].filter(Boolean).join(", "))} is taken for a title or header; to be sure, put # before it`,
            headLines[0],
          );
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
