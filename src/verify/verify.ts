import { isDeepStrictEqual } from "node:util";
import { InputError } from "../base/errors";
import { CERTIFICATE_FORMAT, CERTIFICATE_VERSION, describeFacts, isColoured } from "./certificate";
import { KNOWN_CLAIMS } from "./claims";
import type { Finding } from "./graph";
import { KINDS, type Kind } from "./kinds";
import { type Fields, objectOf, Rejection, reject, shown, textOf, wholeNumberOf } from "./reading";

/** For a valid certificate the reason says what was established and what was not. */
export interface Verification {
  readonly valid: boolean;
  readonly reason: string;
}

const TEXT_FIELDS = ["refutes", "name", "note"];

function kindOf(certificate: Fields): Kind {
  if (certificate.format !== CERTIFICATE_FORMAT) reject(`not a certificate: its format is not "${CERTIFICATE_FORMAT}"`);
  const version = wholeNumberOf(certificate.version, "version", 1);
  if (version > CERTIFICATE_VERSION) {
    throw new InputError(
      `certificate version ${version} needs a newer bitprobe: this one reads up to ${CERTIFICATE_VERSION}`,
    );
  }
  for (const field of TEXT_FIELDS) if (certificate[field] !== undefined) textOf(certificate[field], field);
  return KINDS.get(certificate.kind) ?? reject(`the kind is ${shown(certificate.kind)}, which is not known`);
}

/** Whatever a saved result of `orient` or `solve` says must be what its certificate says. Returns its other fields. */
function checkResult(result: Fields, certificate: Fields, kind: Kind, { graph }: Finding): string[] {
  const ifChecked = (field: string): unknown => (kind.fields.includes(field) ? certificate[field] : null);
  const expected: Fields = {
    graph: graph && certificate.graph,
    girth: graph?.facts.girth,
    orientation: ifChecked("orientation"),
    arrays: ifChecked("arrays"),
    safe: undefined,
    satisfiable: undefined,
    ...kind.answer,
    ...Object.fromEntries((kind.repeated ?? []).map((field) => [field, certificate[field]])),
  };
  for (const [field, value] of Object.entries(expected)) {
    if (field in result && !isDeepStrictEqual(result[field], value)) {
      reject(`"${field}" in the result does not match its certificate`);
    }
  }
  return Object.keys(result).filter((field) => field !== "certificate" && !Object.hasOwn(expected, field));
}

/** Returns the hypotheses that were recomputed, in words, or undefined if the claim is not known here. */
function checkRefutation(certificate: Fields, { graph }: Finding): string | undefined {
  const { refutes, kind } = certificate;
  const claim = KNOWN_CLAIMS.get(refutes as string);
  if (!claim) return undefined;
  if (kind !== claim.kind || !graph) reject(`only a certificate of kind "${claim.kind}" can refute ${refutes}`);
  for (const { text, isMet } of claim.hypotheses) {
    if (!isMet(graph.facts, certificate))
      reject(`it does not refute ${refutes}, which needs ${text} (${describeFacts(graph.facts)})`);
  }
  return claim.hypotheses.map(({ text }) => text).join(", ") || "no more than that";
}

function reasonFor(document: Fields): string {
  const isResult = !("format" in document) && "certificate" in document;
  const certificate = isResult ? objectOf(document.certificate, "the result's certificate") : document;
  const kind = kindOf(certificate);
  const finding = kind.check(certificate);
  const unread = isResult ? checkResult(document, certificate, kind, finding) : [];

  const { graph, descriptive, established } = finding;
  const done = [
    graph ? `${established} (${describeFacts(graph.facts, isColoured(certificate.kind, graph.facts))})` : established,
  ];
  const notDone = [...(finding.unchecked ?? [])];
  const hypotheses = checkRefutation(certificate, finding);
  const claim = certificate.refutes === undefined ? undefined : shown(certificate.refutes);
  if (hypotheses) done.push(`it meets the hypotheses of ${claim} (${hypotheses}) and so refutes it`);
  else if (descriptive) notDone.push(`that it refutes ${claim ?? "any claim"}, which verify cannot evaluate`);
  else if (claim && certificate.kind === "invariants") notDone.push(`that these formulas are those of ${claim}`);
  else if (claim) notDone.push(`that it refutes ${claim}, whose own hypotheses and conclusion were not checked`);
  if (claim || !(isYes(kind) || certificate.kind === "example")) notDone.push("minimality");

  const read = ["format", "version", "kind", ...TEXT_FIELDS, ...kind.fields, ...(graph ? ["graph", "facts"] : [])];
  unread.push(...Object.keys(certificate).filter((field) => !read.includes(field)));
  for (const field of unread) notDone.push(`the field ${shown(field)}`);
  return `Established: ${done.join("; ")}.${notDone.length > 0 ? ` Not established: ${notDone.join("; ")}.` : ""}`;
}

function isYes({ answer }: Kind): boolean {
  return Object.values(answer ?? {}).includes(true);
}

/**
 * Checks parsed JSON: a certificate, or a result of `orient` or `solve` that holds one. It uses no solver and no search.
 * Throws InputError for a newer version of the format, which is neither valid nor invalid here.
 */
export function verifyCertificate(document: unknown): Verification {
  try {
    return { valid: true, reason: reasonFor(objectOf(document, "the document")) };
  } catch (error) {
    if (error instanceof Rejection) return { valid: false, reason: error.message };
    throw error;
  }
}
