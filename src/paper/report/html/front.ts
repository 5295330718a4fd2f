import type { Gallery } from "../../../report/gallery";
import { witnessAnchor } from "../../../report/html/claims";
import { figure } from "../../../report/html/figure";
import type { ReportedClaim } from "../../../report/html/pieces";
import { type Content, type Markup, markup } from "../../../report/markup";
import { greenBound } from "../../orientation/definition";
import { AUTHORS, named, TITLE, TOPIC } from "../places";
import { aboutCoq, headline, inFigures, NOVELTY, standingsOf } from "../theorems";
import { type Result, resultAnchor, standing } from "./standings";

/** The least, since both halves of its argument must stand side by side on a phone. */
const GIRTH_SHOWN = 4;

function row(result: Result, index: number): Markup {
  const { name, gist, isLemma, claim } = result;
  const title = markup`<a href="#${resultAnchor(index)}">${named(name)}</a>`;
  return markup`<li class="${isLemma ? "lemma" : "theorem"}"><span>${title}</span> <span>${claim?.typeset(gist) ?? gist}</span> <span>${standing(result)}</span></li>\n`;
}

async function emblem(claims: readonly ReportedClaim[], gallery: Gallery): Promise<Content> {
  const tightness = claims.find(({ id, error }) => id === "tightness" && !error);
  const index = tightness?.witnesses.findIndex(({ name }) => name === `girth-${GIRTH_SHOWN}`) ?? -1;
  if (!tightness || index < 0) return undefined;
  const { certificate } = tightness.witnesses[index];
  const picture = await gallery.pictureOf(certificate);
  if (!picture) return undefined;
  const note = named(
    `lm:safe is sharp: at girth ${GIRTH_SHOWN} it allows ${greenBound(GIRTH_SHOWN)} green edges, and with these ` +
      `${certificate.facts?.green} some vertex is entered by a green edge and by another.`,
  );
  const lead = markup`${note} <a href="#${witnessAnchor(tightness, index)}">The argument and its files</a>.`;
  return markup`<div class="emblem">${figure(picture, lead)}</div>`;
}

/** The verdict in a sentence, the theorems, and a picture. */
export async function front(claims: readonly ReportedClaim[], gallery: Gallery): Promise<Content> {
  const coq = aboutCoq(claims)
    .split(/(check --coq)/)
    .map((piece, i) => (i % 2 === 1 ? markup`<code>bitprobe ${piece}</code>` : piece));
  return markup`<p class="lead">bitprobe on a preprint of <cite>${TITLE}</cite>, by ${AUTHORS}. ${TOPIC}</p>
<h1>${headline(claims)
    .split(/(?<=\. )/)
    .map(
      (sentence) =>
        markup`<span>${/repair/.test(sentence) ? markup`<a href="#repairs">${sentence}</a>` : sentence}</span>`,
    )}</h1>
<ul class="results">${standingsOf(claims).map(row)}</ul>
${await emblem(claims, gallery)}
<p class="lead">${inFigures()} <a href="#space">The plot</a> has more. ${NOVELTY}</p>
<p class="lead"><a href="#verdicts">Verdicts</a> are computed: <em>proved</em> covers the whole statement, given what it trusts, and <em>checked</em> only its stated scope. ${coq}
Statements are paraphrased, and the readings and repairs are model-labelled. The published version (ICALP 2022) differs.</p>`;
}
