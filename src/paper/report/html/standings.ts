import {
  badge,
  fields,
  link,
  partList,
  type ReportedClaim,
  type Section,
  trustList,
} from "../../../report/html/pieces";
import { type Markup, markup } from "../../../report/markup";
import { named } from "../places";
import type { Standing } from "../theorems";

export type Result = Standing<ReportedClaim>;

export const resultAnchor = (index: number): string => `result-${index + 1}`;

/** A row's name, where the rows above it are not there to explain it. */
export function nameOf(results: readonly Result[], index: number): string {
  return named(results[index].name.replace(/^its (.*)/, (_, part) => `The ${part} of ${results[index - 1].name}`));
}

export function standing({ verdict, reach }: Result): Markup {
  return markup`${badge(verdict)} <span class="caveat">${reach}</span>`;
}

function entry(result: Result, index: number, results: readonly Result[]): Markup {
  const { gist, verdict, restsOn, trusted, claim } = result;
  const typeset = claim?.typeset ?? named;
  const rests = restsOn.map(
    (each) => markup`<li>${badge(each.verdict)}<div>${link(each)} ${typeset(each.statement)}</div></li>`,
  );
  const facts = fields({
    "Rests on": rests.length > 0 && markup`<ul class="parts">${rests}</ul>`,
    Scope: result.isBySize && claim && partList(claim.parts, typeset),
    Trusted: verdict === "proved" && trusted.length > 0 && trustList(trusted, typeset, true),
  });
  const title = markup`<h3>${nameOf(results, index)}: ${typeset(gist)}</h3>`;
  return markup`<div class="result" id="${resultAnchor(index)}">${title}<p>${standing(result)}</p>${facts}</div>\n`;
}

/** Each row of the first screen, with the claims and the steps that it counts. */
export function standingsSection(results: readonly Result[]): Section | undefined {
  if (results.length === 0) return undefined;
  const lead = markup`<p class="lead">A result has the weakest verdict of the claims that it rests on, and trusts all that they do.</p>`;
  return { id: "results", title: "What each result rests on", content: [lead, results.map(entry)] };
}
