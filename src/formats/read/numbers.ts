import { InputError } from "../../base/errors";
import { grouped } from "../../base/text";
import { type Chunks, unpacked } from "../text/bytes";
import { linesOf } from "../text/lines";
import { content, LineError, located, shown } from "../text/parser";
import { chunksOf, labelOf, warn } from ".";
import { ERROR_CELL, errorCell, SEPARATOR_LINE } from "./table-rows";

/** Whether a comma or space inside `1,234` parts two elements, or groups the digits of one. */
export const SET_FORMATS = ["list", "grouped"] as const;
export type SetFormat = (typeof SET_FORMATS)[number];

/** Far more than any set that is stored, and well within what an array holds. */
const MAX_LISTED = 50_000_000;

/** 1,000 would otherwise be read as 1 and 0. */
const GROUPED = /(?<![\d,])[1-9]\d{0,2}(,\d{3}){0,5},0\d\d(,\d{3}){0,5}(?!\d)/;

/** Thousands as any country marks them. */
const THOUSANDS = /^[1-9]\d{0,2}([,.'’ \u00a0\u2009\u202f])\d{3}(\1\d{3}){0,4}$/;

/** Also `3.0` and numpy's `1.700e+01`, but not `1.000`, nor a sheet's `1.23E+11`, which has lost digits. */
function wholeNumberIn(word: string): number {
  const [, whole, fraction = "", exponent = 0] = /^(\d+)(?:\.(\d*)(?:e\+?(\d+))?)?$/i.exec(word) ?? [];
  const places = Number(exponent);
  if (whole === undefined || THOUSANDS.test(word) || places > fraction.length || /[^0]/.test(fraction.slice(places)))
    throw new InputError(`${shown(word)} is not a whole number, 0 or more, with all its digits`);
  if (Number.isSafeInteger(Number(word))) return Number(word);
  throw new InputError(`${shown(word)} is too large`);
}

/** Whole numbers, separated by commas, semicolons or spaces, and perhaps in brackets or braces. */
export function parseNumbers(text: string): number[] {
  const number = GROUPED.exec(text)?.[0];
  if (number) throw new InputError(`commas separate elements, so write ${shown(number)} without them`);
  return (text.match(/[^\s,;[\]{}]+/g) ?? []).map(wholeNumberIn);
}

/** The line without its comment. An error cell is no comment, since it and all after it would be lost. */
function cellsIn(line: string): string {
  const hash = line.indexOf("#");
  if (hash < 0) return line.trim();
  const [before, rest] = [line.slice(0, hash).trimEnd(), line.slice(hash)];
  const cell = ERROR_CELL.exec(rest)?.[0] ?? (/[,;"]$/.test(before) ? /^#{3,}(?=$|[,;"])/.exec(rest)?.[0] : undefined);
  if (cell) throw new InputError(errorCell(cell));
  return content(line);
}

/** A quoted cell is one element, or empty. */
function unquoted(text: string, format: SetFormat): string {
  return text.replace(/(?<![^\s,;[{])(?:"([^"]*)"|'(\d*)')(?![^\s,;\]}])/g, (_, double?: string, single?: string) => {
    const cell = (double ?? single ?? "").trim();
    if (!THOUSANDS.test(cell)) return `;${cell && wholeNumberIn(cell)};`;
    if (format === "grouped") return `;${cell};`;
    throw new InputError(`${shown(cell)} is not plain digits; if it is one number, pass --set-format grouped`);
  });
}

/** The words of a line in which digits may be grouped. A comma parts them only where it is not inside a number. */
function groupedWords(text: string): string[] {
  const cells = text.split(/[;\t[\]{}]|,(?!\d)|(?<!\d),/).map((cell) => cell.trim());
  return cells.flatMap((cell) => {
    if (THOUSANDS.test(cell)) return [cell];
    // Where spaces group the digits, as in 3,17,1 234, every comma parts.
    const parts = /\d\s\d{3}/.test(cell) ? cell.split(",") : [];
    const areNumbers = parts.length > 1 && parts.every((part) => /^\d+$/.test(ungrouped(part)));
    return areNumbers ? parts : (cell.match(/\S+/g) ?? []);
  });
}

function ungrouped(word: string): string {
  return THOUSANDS.test(word) ? word.replace(/\D/g, "") : word;
}

interface Options {
  readonly format?: SetFormat;
  /** The elements are below this, which rules out some readings. */
  readonly universe?: number;
}

/**
 * The numbers in the lines of a stream, where `#` starts a comment. Unless the format is given it is "list", with a
 * warning if the whole file would also do as "grouped", and be another set.
 */
export async function parseSetFile(
  source: Chunks,
  label: string,
  { format, universe = Infinity }: Options,
  tell: (message: string) => void,
): Promise<number[]> {
  const numbers: number[] = [];
  let count = 0;
  let mayBeGrouped = format === undefined;
  let doubt: { line: number; word: string } | undefined;

  const take = (line: string): void => {
    const text = unquoted(cellsIn(line).replace(/(?<![\d.])(\d+)\.00?(?![\w.])/g, "$1"), format ?? "list");
    const words = format === "grouped" || mayBeGrouped ? groupedWords(text) : [];
    if (format === "grouped") for (const word of words) numbers.push(wholeNumberIn(ungrouped(word)));
    else for (const number of listIn(text)) numbers.push(number);
    if (numbers.length > MAX_LISTED) throw new InputError(`the file lists more than ${grouped(MAX_LISTED)} elements`);
    mayBeGrouped &&= words.every((word) => /^\d+$/.test(ungrouped(word)));
    const word = words.find((each) => /\D/.test(each));
    if (word) doubt ??= { line: count, word };
  };

  try {
    for await (const lines of linesOf((await unpacked(source, label)).chunks)) {
      for (const line of lines) {
        try {
          if (++count > 1 || !SEPARATOR_LINE.test(line)) take(line);
        } catch (error) {
          throw located(error, count);
        }
      }
    }
  } catch (error) {
    throw error instanceof LineError ? new InputError(`${label}:${error.line}: ${error.message}`) : error;
  }
  // An empty file is more often a failed export than an empty list.
  if (count === 0) throw new InputError(`${label}: is empty; for no elements, write {}`);
  if (mayBeGrouped && doubt) {
    const parts = doubt.word.split(/\D/);
    // A file that is just `3 170` is plain, and so is `100,200,300` if that number is no element. `1 034` is not.
    const isUnlikely = /^\d+( [1-9]\d+)+$/.test(doubt.word) || Number(parts.join("")) >= universe;
    const isPlain = isUnlikely && parts.length === numbers.length;
    const readings = `${parts.map(Number).join(" and ")} (--set-format list), but may be ${parts.join("")} (--set-format grouped)`;
    if (!isPlain) tell(`${label}:${doubt.line}: ${shown(doubt.word)} is read as ${readings}`);
  }
  return numbers;
}

/** As `parseNumbers`, with the way out for a file whose digits are grouped. */
function listIn(text: string): number[] {
  try {
    return parseNumbers(text);
  } catch (error) {
    if (!(error instanceof InputError) || !groupedWords(text).some((word) => THOUSANDS.test(word))) throw error;
    throw new InputError(`${error.message}; if thousands are marked, pass --set-format grouped`);
  }
}

/** The set in a file, or in standard input for "-". */
export function readNumbers(path: string, options: Options = {}): Promise<number[]> {
  return parseSetFile(chunksOf(path), labelOf(path), options, warn);
}
