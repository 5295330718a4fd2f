import { grouped, printable } from "../base/text";
import type { ClaimResult, PartResult } from "../claim/result";
import { knownGraphIn } from "../graph/named/names";
import type { Certificate } from "../verify/certificate";
import { verifyCertificate } from "../verify/verify";
import { wordsOf } from "./explain";
import { nautyLine } from "./nauty-line";
import { shortened } from "./picture/lettering";
import type { Portrayals } from "./portrayal";
import { isTooLargeToList } from "./size";

import { closing, isAmiss, paint, type Terminal, table, totals, VERDICT_WIDTH } from "./terminal";
import { wrap } from "./wrap";

/** What the details of a claim need besides its result. */
export interface Exhibits {
  readonly portrayals: Portrayals;
  /** Where each picture was saved. */
  readonly pictures: ReadonlyMap<Certificate, string>;
  readonly certificates?: ReadonlyMap<Certificate, string>;
  /** Standard error gives the message of an error, and so the details give only its input. */
  readonly isErrorTold?: boolean;
}

/** A case that is no graph can be as large. Past the first figure, a line is cut to the second. */
const [LONGEST_LINE, CUT_LINE] = [50_000, 1000];

function partLines(part: PartResult, terminal: Terminal): string[] {
  const needs = part.needs.length > 0 ? `; needs ${part.needs.join(", ")}` : "";
  const text = `${part.name}: ${part.scope}${totals(part)}${needs}`;
  return paint(part.verdict, wrap(text, `    ${part.verdict.padEnd(VERDICT_WIDTH)}  `, terminal.columns), 4, terminal);
}

function countLines(part: PartResult): string[] {
  const rows = Object.entries(part.counts).map(([label, count]) => [grouped(count), printable(label)]);
  const width = Math.max(...rows.map(([count]) => count.length));
  return rows.length === 0
    ? []
    : [
        `  Counts in ${printable(part.name)}:`,
        ...rows.map(([count, label]) => `    ${count.padStart(width)}  ${label}`),
      ];
}

export function details(result: ClaimResult, terminal: Terminal, exhibits: Exhibits): string[] {
  const { id, statement, source, finding, counterexample, minimalIn, reason, parts, obligations, trusted, error } =
    result;
  const say = (text: string, indent = "  "): string[] => wrap(text, indent, terminal.columns);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [...say(`${title}:`), ...lines] : [];
  // The input of an error may be the very certificate that is not valid.
  const inWords = (certificate: Certificate | null): string[] => {
    if (!certificate || (error && !verifyCertificate(certificate).valid)) return [];
    const [picture, file] = [exhibits.pictures.get(certificate), exhibits.certificates?.get(certificate)];
    const known = knownGraphIn(certificate);
    const words = wordsOf(certificate, exhibits.portrayals).toSpliced(
      1,
      0,
      ...(known ? [`  It is ${known.title}.`] : []),
    );
    const isCut = isTooLargeToList(certificate) || words.some(({ length }) => length > LONGEST_LINE);
    return [
      ...words.flatMap((line) => say(isCut ? shortened(line, CUT_LINE) : line, "    ")),
      ...(isCut && file ? [`    In full: ${printable(file)}`] : []),
      // These are for copying, and so are never broken. One that is too wide is worth it only for news.
      ...nautyLine(certificate)
        .map((line) => `    ${line}`)
        .filter((line) => line.length <= terminal.columns || isAmiss(result)),
      ...(picture && certificate.graph ? [`    Picture: ${printable(picture)}`] : []),
    ];
  };
  const found = result.verdict === "refuted" ? finding : null;
  const broken = obligations.find((obligation) => obligation.counterexample);
  return [
    "",
    ...say(`${id}${source ? ` (${source})` : ""}${statement === id ? "" : `: ${statement}`}`, ""),
    ...section(
      `Counterexample, ${minimalIn ? `minimal in ${minimalIn}` : "not known to be minimal"}`,
      inWords(counterexample),
    ),
    ...(counterexample && reason ? say(`What went wrong: ${reason}`) : []),
    ...(found ? say(`Finding (${found.class}): ${found.summary}`) : []),
    ...(found?.repair ? say(`Repair: ${found.repair}`) : []),
    ...(found?.survives ? say(`Consequence: ${found.survives}`) : []),
    ...section("Parts", parts.length > 1 ? parts.flatMap((part) => partLines(part, terminal)) : []),
    ...section(
      "Obligations of the proof",
      obligations.flatMap((part) => partLines(part, terminal)),
    ),
    ...section("The proof fails on", inWords(broken?.counterexample ?? null)),
    ...section(
      "Trusted",
      trusted.flatMap((text) => say(text, "    - ")),
    ),
    ...(result.seeAlso ? say(`See also: ${result.seeAlso}`) : []),
    ...section(
      "Notes",
      [...parts, ...obligations].flatMap(({ notes }) => notes.flatMap((text) => say(text, "    "))),
    ),
    ...parts.flatMap(countLines),
    ...(error && !exhibits.isErrorTold ? say(`Error: ${error.message}`) : []),
    ...section(exhibits.isErrorTold ? "An error stopped it at" : "The input was", inWords(error?.input ?? null)),
  ];
}

/** The table of verdicts. Details follow for every claim if `inFull`, and otherwise where something is amiss. */
export function renderResults(
  results: readonly ClaimResult[],
  inFull: boolean,
  terminal: Terminal,
  exhibits: Exhibits,
): string[] {
  const more = results.flatMap((result) => (inFull || isAmiss(result) ? details(result, terminal, exhibits) : []));
  return [...table(results, terminal), ...more, "", ...wrap(closing(results), "", terminal.columns)];
}
