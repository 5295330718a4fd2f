import { LineError } from "../text/parser";
import { isLikeAName, isListOfGraphs, isNautyLine, isPajek, PAJEK_START } from "./evidence";
import type { Head } from "./head";

const SAVE = "save it as GraphML or graph6";

/** Formats that are not read, by how they start, with the way out. Their lines might otherwise pass for edges. */
const FOREIGN: readonly (readonly [RegExp, string, string?])[] = [
  [/^<(gexf|gxl|graph)\s+\w+\s*=/i, "XML other than GraphML"],
  [/^``` ?\w{0,12}\n[\s\S]*^```$/m, "a Markdown fence", "keep only what stands between the lines of backticks"],
  [/^LEDA\.GRAPH\n/, "LEDA's format"],
  [/^dl[\s,]+nr?\s*=/i, "UCINET's DL"],
  [/^nodedef>/i, "GDF"],
  [/^\(tlp\s/, "Tulip's format"],
  [/^(NAME|TYPE)\s*:.*\n(.*\n)*?DIMENSION\s*:/, "TSPLIB's format"],
  [/^(33D32945 STP|SECTION (Graph|Comment)\n)/i, "SteinLib's format"],
  [/^(graph|flowchart) (T[BD]|BT|LR|RL);?\n.*--/, "Mermaid"],
  [/^graph [\d.]+ [\d.]+ [\d.]+\nnode /, "Graphviz's plain output", "write DOT"],
  [/^(!.*\n)*;?n\s*=?\s*\d+\s*(\$=\d+\s*)?g[\s\d.;]/, "dreadnaut's format", "pipe it through nauty's dretog"],
  [/^\d+ [a-z]+(,[a-z]+){2,}\n(?!\d+ \d)/, "plantri's ASCII code", "have plantri write planar_code or graph6"],
  [/^(\w+\s*:?=\s*)?(Graph\s*[<[]|Graph\(\{|\[?\s*rec\( isGraph)/, "code for Magma, GAP, Sage or Mathematica"],
  [/^\{\s*\d+\s*:\s*[[{]/, "a dictionary of neighbours", "print its edges as a list of pairs"],
  [/^([-*] \w.*\n){2}/, "a list with bullets", 'write an edge as "u v"'],
  [/^\\(begin\{|documentclass|draw\b|node\b)/, "LaTeX"],
  [/^(---\n)?(!!python|(nodes|vertices|edges):\s*(\n- |\[))/, "YAML"],
  [/^\S+ \d+\n\S+ \{('\w+':|\}\n\S+ (\d+|\{\})\n)/, "networkx's multiline adjacency list"],
];

/** A column of different graphs in graph6 or sparse6, beside numbers or names. */
function hasColumnOfGraphs({ texts }: Head): boolean {
  const rows = texts.map((text) =>
    text
      .replace(/^[[({](.*,.*)[\])}]$/, "$1")
      .split(/[\s,]+|;(?=.*[?-~])/, 10)
      .map((field) => field.replaceAll('"', "")),
  );
  const body = rows.length > 2 ? rows.slice(1) : rows;
  const holdsGraphs = (column: number): boolean => {
    if (!body.every((row) => row.length > 1 && row[column]?.length > 1 && isNautyLine(row[column]))) return false;
    const cells = body.map((row) => row[column]);
    return (
      new Set(cells).size === cells.length &&
      cells.some((cell) => !isLikeAName(cell) && (cell.length > 4 || cells.length > 1))
    );
  };
  // Two such columns of several rows are a graph whose vertices are graphs.
  const columns = Array.from(body[0].keys()).filter(holdsGraphs).length;
  return columns === 1 || (columns > 1 && rows.length === 1);
}

/** In LGL a line `# a` starts the neighbours of a, one to a line. */
function isLgl({ verbatim, texts }: Head): boolean {
  const owners = Array.from(verbatim.matchAll(/^# (\S+)$/gm), ([, name]) => name);
  const rows = texts.map((text) => /^(\S+)(\s+\d+\.\d+)?$/.exec(text)?.[1]);
  return (
    verbatim[0] === "#" && !rows.includes(undefined) && owners.length > 1 && owners.some((name) => rows.includes(name))
  );
}

/** Pre: the head has a line. */
export function refuseForeign(head: Head): void {
  const refuse = (cause: string): never => {
    throw new LineError(head.lines[0].number, `${cause}, or pass --input-format edgelist if it is one`);
  };
  const { start } = head;
  for (const [pattern, name, advice = SAVE] of FOREIGN) {
    if (pattern.test(start)) refuse(`this is ${name}, which is not read; ${advice}`);
  }
  if (PAJEK_START.test(start) && !isPajek(head))
    refuse("this is Pajek, but it has no *Edges; pass --input-format pajek");
  if (isLgl(head)) refuse(`this is LGL, which is not read; ${SAVE}`);
  if (hasColumnOfGraphs(head) && !isListOfGraphs(head))
    refuse("these are graphs in graph6 or sparse6, with more on each line; keep one graph a line");
}
