import { InputError } from "../../base/errors";
import { counted, grouped } from "../../base/text";

/** Takes a file a line at a time. An InputError that it throws is about the line in hand, unless it is a LineError. */
export interface Parser {
  line(text: string, number: number): void;
  end(): void;
}

/** Bad input on a known line. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Gives `line` to an InputError that has none yet. */
export function located(error: unknown, line: number): unknown {
  return error instanceof InputError && !(error instanceof LineError) ? new LineError(line, error.message) : error;
}

/** Does what an earlier line asked for, and blames that line for a refusal. */
export function atLine(line: number, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw located(error, line);
  }
}

/** A parser that sees only the `content` of the lines that have some. */
export function ofContent(end: () => void, take: (text: string, number: number) => void): Parser {
  return {
    line(line, number) {
      const text = content(line);
      if (text !== "") take(text, number);
    },
    end,
  };
}

/** Refuses a file that does not hold as many things as `line` says. */
export function checkCount(line: number, declared: number, listed: number, one: string, many?: string): void {
  if (declared === listed) return;
  throw new LineError(
    line,
    `this line declares ${counted(declared, one, many)}, but the file lists ${grouped(listed)}`,
  );
}

/** The value of a number in decimal notation, such as `1`, `1.` or `1.0e+00`. */
export function decimal(field: string): number | undefined {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(field) ? Number(field) : undefined;
}

/** A user's text in a message, cut to a length that fits on a line. */
export function shown(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** The line without its `#` comment and outer space. */
export function content(line: string): string {
  const comment = line.indexOf("#");
  return (comment < 0 ? line : line.slice(0, comment)).trim();
}

/** The lines that stand between graphs: `Girth: 5` from House of Graphs, `Graph 1, order 5.` from nauty's showg. */
export function isCaption(text: string): boolean {
  return /^(?=[^:]*\p{L})[^:]+:(\s|$)|^Graph \d+, order \d+\.$/u.test(text);
}
