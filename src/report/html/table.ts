// The page of a table: its values in a plot and in rows, and its graphs.
import { fileNamer } from "../../base/names";
import { capitalised, counted } from "../../base/text";
import type { RowResult, TableResult } from "../../claim/result";
import { joinedByAnd } from "../../formula/joined";
import { knownGraphIn } from "../../graph/named/names";
import type { TableSpec } from "../../sentence/table/tabulation";
import type { Certificate } from "../../verify/certificate";
import { type Gallery, MOST_DRAWN } from "../gallery";
import { type Content, markup } from "../markup";
import { pictureOf } from "../picture/picture";
import { isTooLargeToDraw } from "../size";
import { cellsOf, headingsOf, standingOf } from "../table/text";
import { clausesOf, covered, definitionsOf } from "./covered";
import { downloads } from "./downloads";
import { figure } from "./figure";
import { formula, prose, withGraphNames } from "./math";
import { fields, folded, type ReportedClaim, type Section, table, trustList } from "./pieces";
import { type Dot, tablePlot } from "./table-plot";

const MOST_ROWS = 1000;
const MOST_LISTED = 200;
/** Longer lines of graph6 are folded away. */
const LONGEST_GRAPH6 = 90;

type Drawn = Map<RowResult, { readonly anchor: string; readonly name: string; readonly certificate: Certificate }>;

const typeset = (text: string): Content => prose(text, "formula");

function questionOf({ max, min, by, given, let: lets }: TableSpec): Content {
  const goal = max ?? min;
  const which = max === undefined ? "least" : "greatest";
  const what = goal === undefined ? "The number of graphs" : [`The ${which} value of `, formula(goal)];
  return [
    markup`<h1>${what}, by ${formula(by)}${given.length > 0 && [", given ", formula(joinedByAnd(given))]}</h1>`,
    lets.length > 0 && markup`<p>where ${definitionsOf(lets)}</p>`,
  ];
}

function rowInWords(result: TableResult, row: RowResult): string {
  const [[along, of], [at, value]] = [headingsOf(result), cellsOf(result, row)];
  return `${along} = ${at}, ${of} ${/^[≥≤≈]/.test(value) ? "" : "= "}${value}`;
}

function plotOf(result: TableResult, drawn: Drawn): Content {
  const isCount = (result.max ?? result.min) === undefined;
  const dots = result.rows.slice(0, MOST_ROWS).flatMap((row): Dot[] => {
    const [x, y] = [row.at, isCount ? row.count : row.value];
    if (typeof x !== "number" || typeof y !== "number") return [];
    return [{ x, y, title: rowInWords(result, row), isOpen: !row.complete, anchor: drawn.get(row)?.anchor }];
  });
  const [along, of] = headingsOf(result);
  return tablePlot(dots, along, of, isCount);
}

function graphsOf({ graphs }: RowResult): Content {
  const lines = graphs.slice(0, MOST_LISTED).map((graph) => markup`<div><code class="copy">${graph}</code></div>`);
  const more = graphs.length > MOST_LISTED && `and ${counted(graphs.length - MOST_LISTED, "more graph")}`;
  const isShort = graphs.length <= 1 && (graphs[0] ?? "").length <= LONGEST_GRAPH6;
  return isShort ? lines : folded(counted(graphs.length, "graph"), [lines, more]);
}

function rowsOf(result: TableResult, drawn: Drawn): Content {
  const rows = result.rows.slice(0, MOST_ROWS).map((row) => {
    const [[at, ...cells], anchor] = [cellsOf(result, row).map(typeset), drawn.get(row)?.anchor];
    return [anchor ? markup`<a href="#${anchor}">${at}</a>` : at, ...cells, graphsOf(row)];
  });
  const more = result.rows.length - rows.length;
  return [
    rows.length > 0 && table("numbers rows", [...headingsOf(result).map(typeset), "graph6"], rows),
    more > 0 && markup`<p class="lead">And ${counted(more, "more row")}, which <code>--csv</code> gives.</p>`,
  ];
}

async function drawingsOf(result: TableResult, drawn: Drawn, gallery: Gallery): Promise<Content> {
  const [cards, stemFor]: [Content[], (name: string) => string] = [[], fileNamer()];
  for (const [row, { anchor, name, certificate }] of drawn) {
    // The marks of a witness would need a key of their own.
    const plain = { ...certificate, witnesses: {} };
    const picture = await gallery.attempt(() => pictureOf(plain, gallery.portrayals, { bare: true, narrow: true }));
    const known = knownGraphIn(certificate);
    const files = await downloads(certificate, gallery, { stem: stemFor(`table-${name}`), bareOnly: true });
    const drawing = picture && figure(picture, known && withGraphNames(capitalised(known.title)));
    cards.push(
      markup`<div id="${anchor}"><h5>${typeset(rowInWords(result, row))}</h5>${drawing}${folded("Files", files)}</div>\n`,
    );
  }
  const rest = result.rows.filter(({ graphs }) => graphs.length > 0).length - drawn.size;
  return [
    markup`<div class="cards">${cards}</div>`,
    rest > 0 && markup`<p class="lead">Not drawn: ${counted(rest, "more row")}.</p>`,
  ];
}

export async function tablePage(
  claim: ReportedClaim,
  spec: TableSpec,
  result: TableResult,
  gallery: Gallery,
): Promise<{ readonly front: Content; readonly sections: Section[] }> {
  const { scope, verdict, trusted, command, error, witnesses } = claim;
  const drawn: Drawn = new Map(
    result.rows
      .filter(({ graphs }) => graphs.length > 0)
      .slice(0, error ? 0 : MOST_DRAWN)
      .map((row, i) => [row, { anchor: `row-${i + 1}`, ...witnesses[i] }] as const)
      .filter(([, { certificate }]) => !isTooLargeToDraw(certificate)),
  );
  const { word, rest } = standingOf(claim);
  const among = word === "Complete" && spec.given.length > 0 ? ", as far as they meet the hypotheses" : "";
  const reach = word !== "Unfinished" && prose(` The scope is ${clausesOf(scope, spec.given)[0]}${among}.`);
  const search = fields({
    Covered: covered(scope, spec.given),
    Trusted: trustList(trusted, (text) => prose(text), false),
    Repeat: markup`<code class="command">${command}</code>`,
  });
  const title = (result.max ?? result.min) === undefined ? "A graph from each row" : "The graphs";
  return {
    front: [
      questionOf(spec),
      markup`<p class="answer ${verdict}"><b>${word}.</b> ${error?.message ?? capitalised(rest)}${reach}</p>`,
      plotOf(result, drawn),
      rowsOf(result, drawn),
    ],
    sections: [
      ...(drawn.size > 0 ? [{ id: "graphs", title, content: await drawingsOf(result, drawn, gallery) }] : []),
      { id: "search", title: "The search", content: search },
    ],
  };
}
