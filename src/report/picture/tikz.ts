import type { Point } from "./geometry";
import { LINE_HEIGHT } from "./lettering";
import type { Picture, View } from "./picture";
import type { Stroke } from "./placing";
import { bandOf, fillOf, INK, type KeyEntry, keyOf, SYMBOL_WIDTH, sheetOf } from "./sheet";
import { escapeTex } from "./tex";

const CM_PER_PIXEL = 0.021;
/** The text of LaTeX's article class is 12.1 cm wide. */
const WIDEST_CM = 11.8;
/** For the sake of the text. */
const LEAST_SCALE = 0.5;

function rgb(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

/** TikZ scales coordinates and nodes, but not pens. */
function styles(scale: number): string[] {
  const pt = (size: number): string => `${decimal(size * scale)}pt`;
  return [
    "every node/.style={font=\\scriptsize}",
    `vertex/.style={draw, fill=white, rounded corners=${pt(7)}, minimum size=14pt, inner xsep=3pt, inner ysep=0pt}`,
    "round/.style={circle, sharp corners, inner sep=0pt}",
    "dot/.style={round, minimum size=5pt}",
    `clash/.style={double, double distance=${pt(1)}, outer sep=1pt, fill=${rgb(INK.clash)}}`,
    `green edge/.style={line width=${pt(1.6)}, color=${rgb(INK.green)}}`,
    `red edge/.style={line width=${pt(0.8)}, dash pattern=on ${pt(2.2)} off ${pt(1.6)}, color=${rgb(INK.red)}}`,
    `plain edge/.style={line width=${pt(0.6)}}`,
    "unused/.style={opacity=0.4}",
    "edge label/.style={fill=white, text=black, inner sep=1.2pt}",
    `step number/.style={edge label, fill=${rgb(INK.step)}, text=white, minimum size=8.5pt}`,
  ];
}

function decimal(value: number): number {
  return Number(value.toFixed(2));
}

function at({ x, y }: Point): string {
  return `(${decimal(x * CM_PER_PIXEL)}, ${decimal(-y * CM_PER_PIXEL)})`;
}

function edge({ ends: [u, v], heads, colour, faint, marks }: Stroke): string {
  const tips = heads.includes(true) && `${heads[0] ? "<" : ""}-${heads[1] ? ">" : ""}`;
  const pen = colour === "marked" ? `line width=1.8pt, color=${rgb(INK.marked)}` : `${colour} edge`;
  const options = [pen, faint && "unused", tips].filter(Boolean).join(", ");
  const nodes = marks.map(
    ({ text, isStep, share }) =>
      ` (v${u}.center) -- node[${isStep ? "step number" : "edge label"}, pos=${decimal(share)}] {${escapeTex(text)}} (v${v}.center)`,
  );
  return `\\draw[${options}] (v${u}) -- (v${v});${nodes.length > 0 ? ` \\path${nodes.join("")};` : ""}`;
}

const bandPen = (index: number): string => `line width=6pt, color=${rgb(bandOf(index))}`;

function viewLines({ vertices }: Picture, { strokes, clash, classes }: View): string[] {
  return [
    ...strokes.flatMap(({ ends: [u, v], band }) =>
      band === undefined ? [] : [`\\draw[${bandPen(band)}] ${at(vertices[u])} -- ${at(vertices[v])};`],
    ),
    ...vertices.map((vertex, v) => {
      const shape = vertex.height < LINE_HEIGHT ? ", dot" : vertex.width === vertex.height ? ", round" : "";
      const style = `vertex${shape}${v === clash ? ", clash" : ""}`;
      const member = classes?.get(v);
      return `\\node[${style}${member === undefined ? "" : `, fill=${rgb(fillOf(member))}`}] (v${v}) at ${at(vertex)} {${escapeTex(vertex.label)}};`;
    }),
    ...strokes.map(edge),
  ];
}

function words(place: Point, text: string, options = ""): string {
  return `\\node${options} at ${at(place)} {${escapeTex(text)}};`;
}

function keyLines({ symbol, index, text, x, textX }: KeyEntry): string[] {
  const y = LINE_HEIGHT / 2;
  const centre = at({ x: x + SYMBOL_WIDTH - 10, y });
  const pen = symbol === "band" ? bandPen(index) : `${symbol} edge`;
  const member = `\\node[vertex, round, minimum size=2.6mm, fill=${rgb(fillOf(index))}] at ${centre} {};`;
  const line = `\\draw[${pen}] ${at({ x, y })} -- ${at({ x: x + SYMBOL_WIDTH, y })};`;
  const step = `\\node[step number] at ${centre} {$n$};`;
  const clash = `\\node[vertex, round, clash, minimum size=2.6mm] at ${centre} {};`;
  return [
    { green: line, red: line, band: line, step, clash, member }[symbol],
    words({ x: textX, y }, text, "[anchor=mid west, inner sep=0pt]"),
  ];
}

function scope(corner: Point, lines: readonly string[]): string[] {
  return [`\\begin{scope}[shift={${at(corner)}}]`, ...lines.map((line) => `  ${line}`), "\\end{scope}"];
}

/** A file that compiles by itself, and that is only the picture when a document with TikZ inputs it. */
export function toTikz(picture: Picture): string {
  const sheet = sheetOf(picture);
  const least = picture.vertices.some(({ label }) => label) ? LEAST_SCALE : 0;
  const scale = decimal(Math.max(least, Math.min(1, WIDEST_CM / (sheet.width * CM_PER_PIXEL))));
  const [width, height] = [sheet.width, sheet.height].map((pixels) => decimal(pixels * CM_PER_PIXEL * scale + 1));
  const body = [
    ...picture.views.flatMap((view, i) => scope(sheet.corners[i], viewLines(picture, view))),
    ...scope(sheet.key, keyOf(picture).entries.flatMap(keyLines)),
    ...[...sheet.captions, ...sheet.notes].map((line) => words(line, line.text)),
  ];
  return `% ${escapeTex(picture.title)}
% Compile this file, or \\input it, or copy the tikzpicture. It needs only \\usepackage{tikz}.
\\ifdefined\\tikzpicture\\else
  \\documentclass{article}
  \\usepackage{tikz}
  \\usepackage[papersize={${width}cm,${height}cm}, margin=3mm]{geometry}
  \\pagestyle{empty}
  \\def\\bitprobeEnd{\\end{document}}
  \\begin{document}\\centering
\\fi
\\begin{tikzpicture}[scale=${scale}, transform shape, >=latex,
${styles(scale)
  .map((style) => `    ${style}`)
  .join(",\n")}]
${body.map((line) => `  ${line}`).join("\n")}
\\end{tikzpicture}
\\csname bitprobeEnd\\endcsname
`;
}
