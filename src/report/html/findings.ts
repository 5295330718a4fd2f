import { FINDING_CLASSES } from "../classes";
import { type Content, type Markup, markup } from "../markup";
import { badge, fields, link, type ReportedClaim, type Section } from "./pieces";

function entry(claim: ReportedClaim, content: Content): Markup {
  return markup`<li><p>${link(claim)} <span class="source">${claim.source}</span></p>${content}</li>\n`;
}

interface Group {
  /** Its anchor, and its class in the style sheet. */
  readonly kind: string;
  readonly title: string;
  readonly lead?: Content;
  readonly entries: readonly Markup[];
}

function groupOf({ kind, title, lead, entries }: Group): Markup {
  const heading = markup`<h3>${title} <span class="count">(${entries.length})</span></h3>`;
  return markup`<div id="findings-${kind}" class="group ${kind}">${heading}${lead && markup`<p class="lead">${lead}</p>`}<ol>${entries}</ol></div>\n`;
}

export function standingOf({ asExpected, expected, verdict, reason, error }: ReportedClaim): string | undefined {
  if (error) return `An error in the ${error.blame}: ${error.message}`;
  const cause = reason ? `: ${reason}` : ".";
  if (asExpected === false) return `It was expected to ${expected === "refuted" ? "be refuted" : "hold"}${cause}`;
  if (asExpected) return undefined;
  return verdict === "unknown"
    ? `Undecided${cause}`
    : "It is expected to be false, but no counterexample is in this scope.";
}

function surprise(claim: ReportedClaim): Markup {
  return entry(claim, markup`<p>${claim.statement}</p><p>${badge(claim.verdict)} ${standingOf(claim)}</p>`);
}

/** What follows from a finding, with the verdict on its repair if that was checked too. */
export function sequelOf({ id, finding }: ReportedClaim, all: readonly ReportedClaim[]): Record<string, Content> {
  const repaired = all.find((other) => other.id === `${id}-repaired`);
  return {
    Repair: finding?.repair,
    "As repaired": repaired && markup`${link(repaired)} ${badge(repaired.verdict)}`,
    "What stands": finding?.survives,
  };
}

/** What needs the reader's eye, the gravest first. Probes come last and apart: they are no errors of the text. */
export function findingsSection(claims: readonly ReportedClaim[]): Section {
  const found = (claim: ReportedClaim): Markup =>
    entry(claim, fields({ Claim: claim.statement, Finding: claim.finding?.summary, ...sequelOf(claim, claims) }));
  const standing = (value: boolean | null): Markup[] =>
    claims.filter(({ asExpected }) => asExpected === value).map(surprise);
  const refuted = claims.filter(({ verdict, asExpected }) => verdict === "refuted" && asExpected);
  const unclassed = refuted.filter(({ finding }) => !Object.hasOwn(FINDING_CLASSES, finding?.class ?? ""));
  const groups: Group[] = [
    { kind: "surprise", title: "Not as expected", entries: standing(false) },
    { kind: "open", title: "Undecided", entries: standing(null) },
    { kind: "unclassed", title: "Refuted, as expected", entries: unclassed.map(found) },
    ...Object.entries(FINDING_CLASSES).map(([name, [title, lead]]) => {
      const some = refuted.filter(({ finding }) => finding?.class === name);
      const ofPaper = some.every(({ builtIn }) => builtIn);
      return { kind: name.replaceAll(" ", "-"), title, lead: ofPaper && lead, entries: some.map(found) };
    }),
  ].filter(({ entries }) => entries.length > 0);
  const links = groups.map(
    ({ kind, title, entries }) => markup`<a href="#findings-${kind}">${title} (${entries.length})</a> `,
  );
  const content = [
    groups.length === 0 && markup`<p>None: no claim was refuted in the scope that it states.</p>`,
    groups.length > 1 && markup`<p class="jumps">${links}</p>`,
    groups.map(groupOf),
  ];
  return { id: "findings", title: "Findings", content };
}
