import { fileNamer } from "../../base/names";
import { version } from "../../base/package";
import { counted } from "../../base/text";
import type { ClaimResult, Verdict } from "../../claim/result";
import type { Ledger } from "../../ledger/ledger";
import type { Gallery } from "../gallery";
import { type Content, Markup, markup } from "../markup";
import type { Subject } from "../subject";
import { closing } from "../terminal";
import { caveatOf } from "../trust";
import { claimsSection } from "./claims";
import { conjectureFront, isConjecture, searchSection, tightSection } from "./conjecture";
import { findingsSection } from "./findings";
import { prose } from "./math";
import { badge, type ReportedClaim, type Section } from "./pieces";
import { STYLE } from "./style";
import { tablePage } from "./table";

const MEANINGS: Record<Verdict, string> = {
  proved: "Holds at every size, given what is listed as trusted.",
  checked: "Holds on everything in the stated scope, and no more.",
  refuted: "There is a counterexample, whose certificate was verified.",
  unknown: "The run was cut short, or no case met the hypotheses. This is not a pass.",
  cited: "Taken from other literature. Only its consistency is checked.",
};

/** A run of every built-in claim on its own scope, which alone can answer for their subject. */
export function isWholeRun({ settings, shard }: Ledger): boolean {
  return settings.inStep === true && !settings.ownGraphs && shard.count === 1;
}

function navigation(sections: readonly Section[]): Markup {
  const items = sections.map(({ id, title, entries = [], isOpen }) => {
    if (entries.length === 0) return markup`<li><a href="#${id}">${title}</a></li>\n`;
    const links = entries.map(({ id, title }) => markup`<li><a href="#${id}">${title}</a></li>`);
    return markup`<li><details ${isOpen && "open"}><summary>${title}</summary><ul>${links}</ul></details></li>\n`;
  });
  return markup`<nav aria-label="Contents"><ul><li><a href="#top">The verdict</a></li>${items}</ul></nav>`;
}

function plainFront(claims: readonly ReportedClaim[]): Content {
  const [first] = claims;
  const sentence =
    claims.length === 1
      ? `${[`${first.id}: ${first.verdict}`, caveatOf(first)].filter(Boolean).join(", ")}.`
      : closing(claims);
  return markup`<p class="lead">bitprobe report</p><h1>${sentence}</h1>`;
}

function footer(claims: readonly ReportedClaim[]): Markup {
  const meanings = (Object.keys(MEANINGS) as Verdict[])
    .filter((verdict) => claims.some((claim) => claim.verdict === verdict))
    .map((verdict) => markup`<li>${badge(verdict)}<div>${MEANINGS[verdict]}</div></li>`);
  return markup`<footer id="verdicts"><ul class="parts">${meanings}</ul><p>Written by bitprobe ${version}.</p></footer>`;
}

function reported(
  ledger: Ledger,
  results: readonly ClaimResult[],
  commands: readonly string[],
  subject: Subject,
): ReportedClaim[] {
  const nameFor = fileNamer();
  const claims = results.map((result, i) => ({
    ...result,
    builtIn: ledger.plan.claims[i].file === undefined,
    command: commands[i],
    anchor: `claim-${nameFor(result.id)}`,
  }));
  const typeset = subject.typesetter(
    new Map(claims.flatMap(({ builtIn, id, anchor }) => (builtIn ? [[id, anchor]] : []))),
  );
  // A user's text is shown as it was written, but for its powers.
  return claims.map((claim) => ({ ...claim, typeset: claim.builtIn ? typeset : (text: string) => prose(text) }));
}

interface Page {
  readonly title: string;
  readonly front: Content;
  readonly sections: readonly Section[];
  /** A short page has no contents, and no list of what the verdicts mean. */
  readonly isShort?: boolean;
}

async function pageOfClaims(
  ledger: Ledger,
  claims: readonly ReportedClaim[],
  subject: Subject,
  gallery: Gallery,
): Promise<Page> {
  const [builtIn, own] = [true, false].map((value) => claims.filter((claim) => claim.builtIn === value));
  const isWhole = isWholeRun(ledger);
  const sections = [
    findingsSection(claims),
    await claimsSection(own, gallery),
    ...(await subject.sections(builtIn, isWhole, gallery)),
  ];
  return {
    title: claims.length === 1 ? claims[0].id : counted(claims.length, "claim"),
    front: isWhole ? await subject.front(builtIn, gallery) : plainFront(claims),
    sections: sections.filter((section) => section !== undefined),
  };
}

async function pageOfConjecture(ledger: Ledger, claim: ReportedClaim, gallery: Gallery): Promise<Page> {
  const front = await conjectureFront(ledger, claim, gallery);
  const tightness = claim.tight ? [await tightSection(claim, claim.tight, gallery)] : [];
  return { title: claim.statement, front, sections: [...tightness, searchSection(ledger, claim)], isShort: true };
}

async function pageOf(
  ledger: Ledger,
  claims: readonly ReportedClaim[],
  subject: Subject,
  gallery: Gallery,
): Promise<Page> {
  const [first] = claims;
  if (isConjecture(ledger)) return pageOfConjecture(ledger, first, gallery);
  const spec = ledger.plan.parts.at(0)?.table;
  if (!spec || !first?.table) return pageOfClaims(ledger, claims, subject, gallery);
  return { title: first.statement, ...(await tablePage(first, spec, first.table, gallery)), isShort: true };
}

/** One page that needs no other file and runs no script. `commands` repeat the claims, in their order. */
export async function renderReport(
  ledger: Ledger,
  results: readonly ClaimResult[],
  commands: readonly string[],
  subject: Subject,
  gallery: Gallery,
): Promise<string> {
  const claims = reported(ledger, results, commands, subject);
  const { title, front, sections, isShort } = await pageOf(ledger, claims, subject, gallery);
  const { shard } = ledger;
  const partial = markup`<p class="amiss">This is shard ${shard.index}/${shard.count} alone. <code>bitprobe merge</code> gives the verdicts of the whole run.</p>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>bitprobe report: ${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<header id="top">${front}${shard.count > 1 && partial}</header>
${!isShort && navigation(sections)}
${sections.map(({ id, title, content }) => markup`<section id="${id}"><h2>${title}</h2>\n${content}</section>\n`)}
${footer(isShort ? [] : claims)}
</main>
</body>
</html>
`.text;
}
