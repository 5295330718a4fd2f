import { FINDING_CLASSES } from "../classes";
import { type Content, type Markup, markup } from "../markup";
import { badge, fields, link, type ReportedClaim, type Section } from "./pieces";

function entry(claim: ReportedClaim, content: Content): Markup {
  return markup`<li><p>${link(claim)} <span class="source">${claim.source}</span></p>${content}</li>\n`;
}

function group(kind: string, title: string, lead: Content, entries: readonly Markup[]): Content {
  if (entries.length === 0) return false;
  const heading = markup`<h3>${title} <span class="count">${entries.length}</span></h3>`;
  return markup`<div class="group ${kind}">${heading}${lead && markup`<p class="lead">${lead}</p>`}<ol>${entries}</ol></div>\n`;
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

/** The repair that a finding proposes, and the verdict on it if it was checked too. */
export function repairOf({ id, finding }: ReportedClaim, all: readonly ReportedClaim[]): Content {
  const repaired = all.find((other) => other.id === `${id}-repaired`);
  return repaired ? markup`${finding?.repair} ${link(repaired)} ${badge(repaired.verdict)}` : finding?.repair;
}

function found(claim: ReportedClaim, all: readonly ReportedClaim[]): Markup {
  const { statement, finding } = claim;
  return entry(
    claim,
    fields({
      Claim: statement,
      Finding: finding?.summary,
      Repair: repairOf(claim, all),
      "What stands": finding?.survives,
    }),
  );
}

/** What needs the reader's eye, the gravest first. Probes come last and apart: they are no errors of the text. */
export function findingsSection(claims: readonly ReportedClaim[]): Section {
  const refuted = claims.filter(({ verdict, asExpected }) => verdict === "refuted" && asExpected);
  const classes = Object.entries(FINDING_CLASSES).map(([kind, [title, lead]]) => {
    const some = refuted.filter(({ finding }) => finding?.class === kind);
    const entries = some.map((claim) => found(claim, claims));
    return group(kind === "probe" ? "probes" : "errors", title, some.every(({ builtIn }) => builtIn) && lead, entries);
  });
  const unclassed = refuted.filter(({ finding }) => !Object.hasOwn(FINDING_CLASSES, finding?.class ?? ""));
  const groups = [
    group("surprises", "Not as expected", false, claims.filter(({ asExpected }) => asExpected === false).map(surprise)),
    group("open", "Undecided", false, claims.filter(({ asExpected }) => asExpected === null).map(surprise)),
    group(
      "errors",
      "Refuted, as expected",
      false,
      unclassed.map((claim) => found(claim, claims)),
    ),
    ...classes,
  ].filter(Boolean);
  const none = markup`<p>None: no claim was refuted in the scope that it states.</p>`;
  return { id: "findings", title: "Findings", content: groups.length > 0 ? groups : none };
}
