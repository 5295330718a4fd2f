import { counted } from "../../base/text";
import type { PartResult } from "../../claim/result";
import type { Edge } from "../../graph/graph";
import type { Gallery } from "../gallery";
import { type Content, type Markup, markup } from "../markup";
import { boundsOf, type Point, type Size } from "../picture/geometry";
import { runGraphviz } from "../picture/graphviz";
import { shortened, textWidth } from "../picture/lettering";
import { arrowhead, box, svgElement, text } from "../picture/svg";
import { wrap } from "../wrap";
import { leastWidth, shrinksTo } from "./figure";
import { withScripts } from "./math";
import { folded, partList, type ReportedClaim, SIGNS } from "./pieces";

const LINE = 15;
const LETTER = 12;
const MARGIN = 12;
const MOST_DRAWN = 150;
const WIDTH_ON_A_PHONE = 340;

const CAPTION = markup`<figcaption>An arrow leads from an obligation to what needs it.</figcaption>`;

type Step = Pick<PartResult, "name" | "verdict" | "scope">;

/** From each obligation to those that need it, and from the others to the claim, which comes last. */
function edgesOf(obligations: readonly PartResult[]): Edge[] {
  const needs = obligations.flatMap(({ needs }, to) =>
    needs.map((name): Edge => [obligations.findLastIndex((other, i) => i < to && other.name === name), to]),
  );
  const tops = obligations.flatMap((_, i): Edge[] =>
    needs.some(([from]) => from === i) ? [] : [[i, obligations.length]],
  );
  return [...needs, ...tops];
}

function linesOf({ name, verdict }: Step): string[] {
  // A line must not end within an exponent.
  const kept = shortened(name, 120).replace(/\^\((?:[^()]|\([^()]*\))*\)/g, (power) => power.replaceAll(" ", ""));
  return wrap(`${SIGNS[verdict]} ${kept}`, "", 0);
}

function sizeOf(lines: readonly string[]): Size {
  return { width: Math.max(...lines.map((line) => textWidth(line, LETTER))) + 6, height: lines.length * LINE + 8 };
}

function curve(points: readonly Point[]): Markup {
  const [start, ...rest] = points.map(({ x, y }) => markup`${x} ${y} `);
  return markup`<g class="need"><path d="M${start}C${rest}"/>${arrowhead(points[points.length - 2], points[points.length - 1], 7)}</g>\n`;
}

/** What the diagram says, for a screen that is too narrow for it: the claim, and under each step all that it needs. */
function outline({ typeset }: ReportedClaim, steps: readonly Step[], edges: readonly Edge[]): Markup {
  const told = new Set<number>();
  const item = (at: number): Markup => {
    const { name, verdict } = steps[at];
    const isRepeat = told.has(at);
    told.add(at);
    const needs = isRepeat ? [] : edges.flatMap(([from, to]) => (to === at ? [item(from)] : []));
    const sign = markup`<span class="sign ${verdict}" title="${verdict}">${SIGNS[verdict]}</span>`;
    return markup`<li><div>${sign}${typeset(name)}${isRepeat && markup` <span class="lead">(as above)</span>`}</div>${needs.length > 0 && markup`<ul>${needs}</ul>`}</li>`;
  };
  const key = [...new Set(steps.map(({ verdict }) => `${SIGNS[verdict]}\u00a0${verdict}`))].join(", ");
  return markup`<div class="outline"><ul>${item(steps.length - 1)}</ul><p class="lead">Each step needs those that are indented under it. Signs: ${key}.</p></div>`;
}

async function diagram(claim: ReportedClaim): Promise<Markup> {
  const steps: Step[] = [...claim.obligations, { verdict: claim.verdict, name: claim.id, scope: "the claim" }];
  const labels = steps.map(linesOf);
  const sizes = labels.map(sizeOf);
  const edges = edgesOf(claim.obligations);
  const { centres, curves } = await runGraphviz("rankdir=LR nodesep=0.16 ranksep=0.36", sizes, edges);
  const bends = curves.flat();
  const bounds = boundsOf([...centres, ...bends], [...sizes, ...bends.map(() => ({ width: 0, height: 0 }))]);
  const boxes = steps.map(({ verdict, scope }, i) => {
    const lines = labels[i].map((line, row) =>
      text(
        { x: centres[i].x, y: centres[i].y + (row - (labels[i].length - 1) / 2) * LINE },
        withScripts(line, "prose"),
        LETTER,
      ),
    );
    const kind = `obligation ${verdict}${i === steps.length - 1 ? " goal" : ""}`;
    return markup`<g class="${kind}"><title>${verdict}: ${scope}</title>${box(centres[i], sizes[i], 4)}${lines}</g>\n`;
  });
  const size = { width: bounds.width + 2 * MARGIN, height: bounds.height + 2 * MARGIN };
  const content = markup`<g font-size="${LETTER}" transform="translate(${MARGIN - bounds.x} ${MARGIN - bounds.y})">${curves.map(curve)}${boxes}</g>`;
  const title = `The obligations of the proof of ${claim.id}`;
  const isWide = leastWidth(size.width, LETTER) > WIDTH_ON_A_PHONE;
  return markup`${isWide && outline(claim, steps, edges)}<figure class="proof scrolls">${svgElement(size, title, content, markup`role="img" ${shrinksTo(size.width, LETTER)}`)}${CAPTION}</figure>`;
}

/** The obligations of a claim's proof, as a graph and as a list. */
export async function proofOf(claim: ReportedClaim, gallery: Gallery): Promise<Content> {
  const { anchor, obligations, typeset } = claim;
  if (obligations.length === 0) return undefined;
  const lead = markup`<p class="lead">That the obligations add up to the claim rests on what is listed as trusted.</p>`;
  const drawn =
    obligations.length > 1 && obligations.length <= MOST_DRAWN && (await gallery.attempt(() => diagram(claim)));
  const list = partList(obligations, typeset);
  const content = drawn
    ? [lead, drawn, folded(`${counted(obligations.length, "obligation")}, each with its scope`, list)]
    : list;
  return markup`<div id="proof-${anchor}"><h5>The proof</h5>${content}</div>`;
}
