import type { Terminal } from "../report/terminal";

/** In a pipe or a file, a row stays on one line, where grep can find it. */
export function terminal(): Terminal {
  const { isTTY, columns } = process.stdout;
  return {
    columns: isTTY ? columns || 80 : Number(process.env.COLUMNS) || Number.POSITIVE_INFINITY,
    colour: isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  };
}
