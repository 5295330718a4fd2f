import type { Gallery } from "../../../report/gallery";
import { badge, type ReportedClaim } from "../../../report/html/pieces";
import { figure } from "../../../report/html/witness";
import { type Content, type Markup, markup } from "../../../report/markup";
import { greenBound } from "../../orientation/definition";
import { AUTHORS, named, TITLE, TOPIC } from "../places";
import { aboutCoq, headline, inFigures, NOVELTY, type Standing, standingsOf } from "../theorems";

const GIRTH_SHOWN = 6;

function row({ name, gist, isLemma, verdict, reach, claim }: Standing<ReportedClaim>): Markup {
  const title = claim ? markup`<a href="#${claim.anchor}">${named(name)}</a>` : named(name);
  return markup`<li class="${isLemma ? "lemma" : "theorem"}"><span>${title}</span> <span>${claim?.typeset(gist) ?? gist}</span> <span>${badge(verdict)} <span class="caveat">${reach}</span></span></li>\n`;
}

async function emblem(claims: readonly ReportedClaim[], gallery: Gallery): Promise<Content> {
  const tightness = claims.find(({ id, error }) => id === "tightness" && !error);
  const certificate = tightness?.witnesses.find(({ name }) => name === `girth-${GIRTH_SHOWN}`)?.certificate;
  const picture = certificate && (await gallery.pictureOf(certificate));
  if (!picture) return undefined;
  const note = named(
    `lm:safe is sharp: at girth ${GIRTH_SHOWN} it allows ${greenBound(GIRTH_SHOWN)} green edges, and with these ` +
      `${certificate.facts?.green} some vertex is entered by a green edge and by another.`,
  );
  return markup`<div class="emblem">${figure({ ...picture, notes: [note, ...picture.notes] })}</div>`;
}

/** The verdict in a sentence, the theorems, and a picture. */
export async function front(claims: readonly ReportedClaim[], gallery: Gallery): Promise<Content> {
  return markup`<p class="lead">bitprobe on a preprint of <cite>${TITLE}</cite>, by ${AUTHORS}. ${TOPIC}</p>
<h1>${headline(claims)
    .split(/(?<=\. )/)
    .map((sentence) => markup`<span>${sentence}</span>`)}</h1>
<ul class="results">${standingsOf(claims).map(row)}</ul>
<p class="lead">${inFigures()} <a href="#space">The plot</a> has more. ${NOVELTY}</p>
${await emblem(claims, gallery)}
<p class="lead"><a href="#verdicts">Verdicts</a> are computed: <em>proved</em> covers the whole statement, given what it trusts, and <em>checked</em> only its stated scope. ${aboutCoq(claims)}
Statements are paraphrased, and the readings and repairs are model-labelled. The published version (ICALP 2022) differs.</p>`;
}
