/** A number, a truth or a graph6 as it is. None of them needs quotes. */
export type Cell = string | number | boolean | null | undefined;

/** A user's text as a cell. What a spreadsheet would take for a formula gets a leading apostrophe. */
export function textCell(text: string): string {
  const inert = /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvLine = (cells: readonly Cell[]): string => cells.map((cell) => String(cell ?? "")).join(",");
