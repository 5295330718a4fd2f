import { counted, printable } from "../../base/text";
import type { ClaimResult } from "../../claim/result";
import { details, type Exhibits } from "../../report/details";
import { closing, isAmiss, paint, type Terminal } from "../../report/terminal";
import { wrap } from "../../report/wrap";
import { borneOut, CAUSES, MISPRINTS, REMARKS, titleOf } from "./errata";
import { named, TITLE, TOPIC } from "./places";
import { aboutCoq, headline, inFigures, MEANING, NOVELTY, standingsOf } from "./theorems";

const MOST_COLUMNS = 100;
const MOST_NAMED = 4;

function theorems(claims: readonly ClaimResult[], terminal: Terminal): string[] {
  const rows = standingsOf(claims).map((row) => ({ ...row, name: (row.isLemma ? "  " : "") + named(row.name) }));
  const [nameWidth, gistWidth] = (["name", "gist"] as const).map((key) =>
    Math.max(...rows.map((row) => row[key].length)),
  );
  return rows.flatMap(({ name, gist, verdict, reach }) => {
    const start = `${name.padEnd(nameWidth)}  ${gist.padEnd(gistWidth)}  `;
    const text = `${verdict}${reach.startsWith("with ") ? "," : ""} ${reach}`.trim();
    return paint(verdict, wrap(text, start, terminal.columns), start.length, terminal);
  });
}

function errata(claims: readonly ClaimResult[], columns: number): string[] {
  const causes = borneOut(CAUSES, claims, true).flatMap((cause, i) => [
    ...wrap(named(`${titleOf(cause)}. ${cause.brief[0]}`), `  ${i + 1}. `, columns),
    ...wrap(`Repair: ${cause.brief[1]}`, "     ", columns),
  ]);
  const [misprints, remarks] = [borneOut(MISPRINTS, claims, true), borneOut(REMARKS, claims, true)];
  const lesser = `misprints in ${counted(misprints.length, "place")}, and ${counted(remarks.length, "remark")}`;
  return [
    ...(causes.length > 0 ? ["To mend, most serious first:", ...causes] : []),
    ...wrap(`The report adds ${lesser}. None changes a result.`, "", columns),
  ];
}

/** What the totals leave a reader wondering. */
function gloss(claims: readonly ClaimResult[]): string[] {
  const open = claims.filter(({ asExpected }) => asExpected === null).map(({ id }) => id);
  const more = open.length > MOST_NAMED ? `, and ${open.length - MOST_NAMED} more` : "";
  if (open.length > 0) return [`Undecided: ${open.slice(0, MOST_NAMED).join(", ")}${more}.`];
  if (claims.some(isAmiss)) return [];
  const probes = claims.filter(({ finding }) => finding?.class === "probe").length;
  return [`Refuted are these slips, and ${counted(probes, "variant")} that the paper does not assert.`];
}

/** What a run of all the claims prints: is the paper right, what must be mended, and how sure is that? */
export function firstScreen(
  claims: readonly ClaimResult[],
  report: string | undefined,
  wide: Terminal,
  exhibits: Exhibits,
): string[] {
  const terminal = { ...wide, columns: Math.min(wide.columns, MOST_COLUMNS) };
  const say = (text: string): string[] => wrap(text, "", terminal.columns);
  return [
    ...say(headline(claims)),
    ...say(`It is a preprint of "${TITLE}".`),
    ...say(TOPIC),
    "",
    ...theorems(claims, terminal),
    ...[inFigures(), NOVELTY, MEANING, aboutCoq(claims)].flatMap(say),
    "",
    ...errata(claims, terminal.columns),
    ...claims.filter(isAmiss).flatMap((claim) => details(claim, terminal, exhibits)),
    "",
    ...[closing(claims), ...gloss(claims)].flatMap(say),
    ...say("--verbose shows every claim, and bitprobe check ID shows one."),
    ...(report ? [`The report is in ${printable(report)}`] : []),
  ];
}
