import { LineError, shown } from "../text/parser";
import { detectSeparator } from "./detect-separator";
import { isLikeAName } from "./evidence";
import { refuseForeign } from "./foreign";
import { FORMATS, INPUT_FORMATS, type InputFormat } from "./formats";
import type { Head, Line } from "./head";

export interface Detected {
  readonly format: InputFormat;
  readonly separator?: string;
  /** The lines could also be lone names, so a refusal should say how to have them read that way. */
  readonly mayBeNames?: boolean;
  /** Almost any text is an edge list or a table, so that reading is on trial until the file ends. This is its head. */
  readonly onTrial?: Head;
}

/** As the first line of a file, this settles the format. To other programs it is a comment. */
export const EDGE_LIST_MARK = "# format: edgelist";

function firstThat(test: "settles" | "fits", head: Head): Detected | undefined {
  const format = INPUT_FORMATS.find((name) => FORMATS[name][test]?.(head));
  return format && { format, mayBeNames: FORMATS[format].mayBeNames?.(head) };
}

/** The format that the lines so far settle, so that a slow pipe need not fill the whole head. */
export function evidentFormat(head: Head): Detected | undefined {
  const isMarked = head.verbatim.split("\n", 1)[0].trim() === EDGE_LIST_MARK;
  return isMarked ? { format: "edgelist" } : firstThat("settles", head);
}

/** Refuses a format that is not read, and a file that reads as two different graphs. */
export function detectFormat(head: Head): Detected {
  const { lines } = head;
  const edgeList: Detected = { format: "edgelist", onTrial: head };
  const evident = evidentFormat(head);
  if (evident || lines.length === 0) return evident ?? edgeList;
  refuseForeign(head);
  const fitting = firstThat("fits", head);
  if (fitting) return fitting;

  const separator = detectSeparator(lines);
  if (separator !== undefined) return { format: "csv", separator, onTrial: head };
  refuseCountedPair(lines);
  if (lines.some(({ text }) => /\s/.test(text))) return edgeList;
  const odd = lines.find(({ text }) => !isLikeAName(text));
  if (odd === undefined) return edgeList;
  if (/^[:;&]|^[?-~]+$/.test(odd.text)) return { format: "graph6", mayBeNames: true };
  const cause = `${shown(odd.text)} is not graph6, and unlike a name in a list with no edges`;
  throw new LineError(odd.number, `${cause}; write an edge as "u v", or pass --input-format edgelist`);
}

function refuseCountedPair(lines: readonly Line[]): void {
  if (lines.length > 3 || !/^2,0\s+1,1\s+0$/.test(lines.map(({ text }) => text).join())) return;
  const advice = "pass --input-format matrix or --input-format edgelist";
  throw new LineError(lines[0].number, `"2" may be the size of a matrix or a vertex; ${advice}`);
}
