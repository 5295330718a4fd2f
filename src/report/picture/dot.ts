import { quoteDot } from "../../formats/write/escape";
import { between, type Point } from "./geometry";
import { FONT_SIZE, LINE_HEIGHT } from "./lettering";
import { MARK_FONT_SIZE, type Mark } from "./marks";
import type { Picture, View } from "./picture";
import type { Stroke } from "./placing";
import { fillOf, INK, sheetOf } from "./sheet";

function pinned(corner: Point, { x, y }: Point): string {
  return `pos="${Math.round(corner.x + x)},${Math.round(-corner.y - y)}!"`;
}

function edge(prefix: string, { ends, heads, colour, faint }: Stroke): string {
  const [tail, head] = heads[0] && !heads[1] ? ends.toReversed() : ends;
  const attributes = [
    `color="${INK[colour]}${faint ? "66" : ""}"`,
    { green: "penwidth=3", red: "style=dashed", plain: "", marked: "penwidth=3.5" }[colour],
    heads[0] === heads[1] && `dir=${heads[0] ? "both" : "none"}`,
  ];
  return `${prefix}${tail} -> ${prefix}${head} [${attributes.filter(Boolean).join(", ")}];`;
}

/** A mark is a node, since Graphviz would set an edge's own label at a crossing or on another edge. */
function styleOf({ isStep }: Mark): string {
  const style = `shape=plaintext, width=0.2, height=0.2, margin=0.02, fontsize=${MARK_FONT_SIZE}`;
  return isStep ? `${style}, fillcolor="${INK.step}", fontcolor=white` : style;
}

function viewLines({ vertices }: Picture, { strokes, clash, classes }: View, prefix: string, corner: Point): string[] {
  return [
    ...vertices.map((vertex, v) => {
      const ring = v === clash ? `, peripheries=2, fillcolor="${INK.clash}"` : "";
      const member = classes?.get(v);
      const fill = member === undefined ? "" : `, fillcolor="${fillOf(member)}"`;
      const dot = vertex.height < LINE_HEIGHT ? ", fixedsize=true, width=0.12, height=0.12" : "";
      return `${prefix}${v} [label=${quoteDot(vertex.label)}, ${pinned(corner, vertex)}${ring}${fill}${dot}];`;
    }),
    ...strokes.flatMap((stroke, e) => [
      edge(prefix, stroke),
      ...stroke.marks.map((mark, i) => {
        const at = between(vertices[stroke.ends[0]], vertices[stroke.ends[1]], mark.share);
        return `${prefix}_mark${e}_${i} [label=${quoteDot(mark.text)}, ${pinned(corner, at)}, ${styleOf(mark)}];`;
      }),
    ]),
  ];
}

/** Vertices are pinned where the other formats have them, and a user's text is only ever a label. */
export function toDot(picture: Picture): string {
  const { corners, captions } = sheetOf(picture);
  const label = quoteDot([...new Set([...(picture.bare ? [] : [picture.title]), ...picture.notes])].join("\n"));
  const lines = [
    `graph [layout=neato, inputscale=72, outputorder=edgesfirst, pad=0.2, fontname=Helvetica, label=${label}];`,
    `node [style=filled, fillcolor=white, width=0.33, height=0.33, margin=0, fontname=Helvetica, fontsize=${FONT_SIZE}];`,
    "edge [arrowsize=0.8];",
    ...picture.views.flatMap((view, i) => viewLines(picture, view, String.fromCharCode(97 + i), corners[i])),
    ...captions.map(
      (line, i) =>
        `caption${i} [shape=plain, style="", label=${quoteDot(line.text)}, ${pinned({ x: 0, y: 0 }, line)}];`,
    ),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
