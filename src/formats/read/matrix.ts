import { InputError } from "../../base/errors";
import { checkSize } from "../../base/limits";
import { counted } from "../../base/text";
import { decimal, isCaption, LineError, ofContent, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

/** An entry as "0" or "1", however it is spelt: `1`, `1.`, `1.0e+00`, `True`. */
export function bitOf(field: string): string | undefined {
  if (field === "0" || field === "1") return field;
  if (/^(true|false)$/i.test(field)) return field.length === 4 ? "1" : "0";
  const value = /[.e]/i.test(field) ? decimal(field) : undefined;
  return value === 0 || value === 1 ? String(value) : undefined;
}

/** What programs print round a matrix: `A =`, `array(`, and `dtype=int8)`. */
const WRAPPING = /^(\w+\s*:?=\s*)?(([\w.]*array|matrix)\()?|(dtype=\w+)?\);?$/gi;

/** The entries of a line, spaced or not, as a string of 0s and 1s. Undefined if it holds anything else. */
export function matrixRow(text: string): string | undefined {
  if (/^[01]+$/.test(text)) return text;
  if (/^[01\s,;[\]]+$/.test(text)) return /[01][01]/.test(text) ? undefined : text.replace(/[^01]/g, "");
  let row = "";
  for (const [field] of text.replace(WRAPPING, "").matchAll(/[^\s,;"[\]{}]+/g)) {
    const bit = bitOf(field);
    if (bit === undefined) return undefined;
    row += bit;
  }
  return row;
}

export function checkWidth(width: number, size: number): void {
  if (width !== size) throw new InputError(`this row has ${counted(width, "entry", "entries")}, not ${size}`);
}

/** Square matrices of 0s and 1s, each with or without its vertex count on top. Empty lines mean nothing. */
export function matrixParser(intake: Intake): Parser {
  let matrix: { builder: GraphBuilder; line: number; rows: number } | undefined;
  /** "101" on top is a count, unless the next row is as short: it is then a first row with a loop. */
  let top: { text: string; line: number } | undefined;
  let depth = 0;
  /** The start of a row in brackets of its own, which numpy wraps if it is long. */
  let wrapped = "";

  const start = (size: number, line: number) => ({ builder: new GraphBuilder(intake, size, 0), line, rows: 0 });

  const add = (row: string, line: number): void => {
    if (row === "") return;
    matrix ??= start(row.length, line);
    const { builder, rows: u } = matrix;
    checkWidth(row.length, builder.vertexCount);
    for (let v = row.indexOf("1"); v >= 0; v = row.indexOf("1", v + 1)) builder.arc(u, v, line);
    if (++matrix.rows < row.length) return;
    builder.checkTwoWay("the matrix is not symmetric: ");
    builder.emit();
    matrix = undefined;
  };

  /** Rows end at a closing bracket, at MATLAB's semicolon, and at the end of a line unless they are wrapped. */
  const addBracketed = (text: string, line: number): void => {
    const ends = /[01.][\s,]+[01]/.test(text) ? /([[\]{};])/ : /([[\]{}])/;
    for (const part of text.replace(WRAPPING, "").split(ends)) {
      if (part === "[" || part === "{") depth++;
      else if (part === "]" || part === "}" || part === ";") {
        if (part !== ";") depth = Math.max(0, depth - 1);
        add(wrapped, line);
        wrapped = "";
      } else wrapped += matrixRow(part) ?? "";
    }
    checkSize(wrapped.length, 0);
    if (depth > 1) return;
    add(wrapped, line);
    wrapped = "";
  };

  const end = (): void => {
    if (wrapped !== "") throw new InputError('this row is cut short: a "]" is missing');
    if (top) matrix = start(Number(top.text), top.line);
    if (matrix === undefined) return;
    const rows = counted(matrix.builder.vertexCount, "row");
    throw new LineError(matrix.line, `the matrix that starts here needs ${rows}, but has ${matrix.rows}`);
  };

  return ofContent(end, (text, number) => {
    const row = matrixRow(text);
    if (row === undefined && isCaption(text)) return end();
    if (top && top.text.length === row?.length) add(top.text, top.line);
    else if (top) matrix = start(Number(top.text), top.line);
    const isCount = matrix === undefined && depth < 2 && /^[1-9]\d*$/.test(text);
    top = isCount && /^1[01]+$/.test(text) ? { text, line: number } : undefined;
    if (top) return;
    if (isCount) matrix = start(Number(text), number);
    else if (row === undefined && text.includes("..."))
      throw new InputError('"..." stands for entries that numpy left out; write the matrix with numpy.savetxt');
    else if (row === undefined) throw new InputError(`expected a row of 0s and 1s, not ${shown(text)}`);
    else if (depth > 0 || /[[\]{}]/.test(text)) addBracketed(text, number);
    else add(row, number);
  });
}
