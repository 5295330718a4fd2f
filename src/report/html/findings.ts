import type { Finding } from "../../claim/claim";
import { type Content, type Markup, markup } from "../markup";
import { badge, link, type ReportedClaim, type Section } from "./pieces";

/** The gravest first. Probes come last: they are no errors of a text. */
const CLASSES: Record<Finding["class"], string> = {
  "false result": "False results",
  "gap in a proof": "Gaps in proofs",
  misprint: "Misprints",
  probe: "Probes",
};

export function standingOf({ asExpected, expected, verdict, reason, error }: ReportedClaim): string | undefined {
  if (error) return `An error in the ${error.blame}: ${error.message}`;
  const cause = reason ? `: ${reason}` : ".";
  if (asExpected === false) return `It was expected to ${expected === "refuted" ? "be refuted" : "hold"}${cause}`;
  if (asExpected) return undefined;
  return verdict === "unknown"
    ? `Undecided${cause}`
    : "It is expected to be false, but no counterexample is in this scope.";
}

function entry(claim: ReportedClaim): Markup {
  const { typeset, verdict, finding, statement } = claim;
  return markup`<li>${link(claim)} ${badge(verdict)} ${typeset(standingOf(claim) ?? finding?.summary ?? statement)}</li>\n`;
}

function group(kind: string, title: string, claims: readonly ReportedClaim[]): Content[] {
  const heading = markup`<h3>${title} <span class="count">(${claims.length})</span></h3>`;
  const list = markup`<div id="findings-${kind}" class="group ${kind}">${heading}<ol>${claims.map(entry)}</ol></div>\n`;
  return claims.length > 0 ? [list] : [];
}

/** What needs the reader's eye: every surprise, and what the user's own claims found. */
export function findingsSection(claims: readonly ReportedClaim[]): Section | undefined {
  const standing = (value: boolean | null): ReportedClaim[] => claims.filter(({ asExpected }) => asExpected === value);
  const refuted = standing(true).filter(({ verdict, builtIn }) => verdict === "refuted" && !builtIn);
  const unclassed = refuted.filter(({ finding }) => !Object.hasOwn(CLASSES, finding?.class ?? ""));
  const content = [
    ...group("surprise", "Not as expected", standing(false)),
    ...group("open", "Undecided", standing(null)),
    ...group("unclassed", "Refuted, as expected", unclassed),
    ...Object.entries(CLASSES).flatMap(([name, title]) =>
      group(
        name.replaceAll(" ", "-"),
        title,
        refuted.filter(({ finding }) => finding?.class === name),
      ),
    ),
  ];
  return content.length > 0 && claims.length > 1 ? { id: "findings", title: "Findings", content } : undefined;
}
