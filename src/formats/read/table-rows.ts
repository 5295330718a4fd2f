import { messageOf } from "../../base/errors";
import { content, LineError, shown } from "../text/parser";
import { fieldsOf } from "./edge-list";
import type { Row } from "./table-header";

/** Excel's way to name the separator, on a line of its own. */
export const SEPARATOR_LINE = /^"?sep=([,;|:\t])"?$/i;

/** What a sheet shows in place of a value, in any language: `#N/A`, `#REF!`, `#DIV/0!`, `#NV`, `#¡VALOR!`. */
export const ERROR_CELL = /^#(N\/?[ADVB]|Н\/Д|[¡¿]?\p{Lu}[\p{Lu}\d/_.]*[!?]|GETTING_DATA)(?=$|[\s,;"])/u;

/** A colour such as `#ff0000`, which programs write without quotes. */
const RGB_CELL = /^#[\da-f]{6}([\da-f]{2})?(?=\s*$|[,;|\t])/i;

export function errorCell(cell: string): string {
  return `${shown(cell)} is an error cell of a sheet; mend it or remove it`;
}

/**
 * Hands over each row with its first line. A space as separator stands for any run of white space.
 * Cells are trimmed unless they are in quotes. Comments, empty rows and empty cells at the end of a row are dropped.
 */
export function forEachRow(lines: readonly string[], separator: string, take: (row: Row, line: number) => void): void {
  const takeFilled = (cells: string[], line: number): void => {
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) take(cells, line);
  };
  const bare = separator === " " ? lines : withoutComments(lines, separator);
  const cellsOf = (line: string): string[] =>
    separator === " " ? fieldsOf(content(line)) : line.split(separator).map((cell) => cell.trim());
  if (separator !== " " && bare.some((line) => line.includes('"'))) parseQuoted(bare.join("\n"), separator, takeFilled);
  // Without quotes there is nothing to parse, and splitting is several times as fast.
  else for (const [index, line] of bare.entries()) takeFilled(cellsOf(line), index + 1);
}

function parseQuoted(text: string, delimiter: string, take: (cells: string[], line: number) => void): void {
  const { parse, CsvError } = require("csv-parse/sync") as typeof import("csv-parse/sync");
  let line = 1;
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (cells: string[], { lines }) => {
        take(cells, line);
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new LineError(line, `invalid CSV: ${messageOf(error).split(":")[0].toLowerCase()}`);
  }
}

/**
 * Outside quotes, `#` starts a comment at the start of a line, or with space on both sides. Inside a word, as in `C#`,
 * it is part of a name. At the start of a word, as in `Room #3` or a row `#1,#2`, it could be either, and is refused.
 */
function withoutComments(lines: readonly string[], separator: string): string[] {
  let inQuotes = false;
  const firstRow = lines.findIndex((line) => content(line) !== "");
  return lines.map((line, index) => {
    if (index === 0 && SEPARATOR_LINE.test(line)) return "";
    if (!line.includes("#") && !line.includes('"')) return line;
    let cellStart = !inQuotes;
    for (let at = 0; at < line.length; at++) {
      const character = line[at];
      if (character === '"' && inQuotes && line[at + 1] === '"') at++;
      else if (character === '"') inQuotes = cellStart;
      else if (character === "#" && line[at - 1] === separator && RGB_CELL.test(line.slice(at))) at++;
      else if (character === "#" && !inQuotes && (cellStart || /\s/.test(line[at - 1]))) {
        const cell = cellStart && line.includes(separator) ? ERROR_CELL.exec(line.slice(at))?.[0] : undefined;
        if (cell) throw new LineError(index + 1, errorCell(cell));
        const before = line.slice(0, at);
        const spaced = /^#+(\s|$)/.test(line.slice(at));
        const whole = before.trim() === "";
        if (whole ? spaced || index < firstRow || !line.includes(separator) : spaced && /\s/.test(line[at - 1]))
          return before;
        const advice = 'put quotes round the cell, or spaces round the "#"';
        throw new LineError(index + 1, `this "#" may start a comment or be part of a cell; ${advice}`);
      }
      cellStart = !inQuotes && (character === separator || (cellStart && /\s/.test(character)));
    }
    return line;
  });
}
