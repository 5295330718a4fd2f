import { checkStored, checkStoredYetUnsafe, checkUnstorable } from "./classical";
import { checkClosure } from "./closure";
import type { Finding } from "./graph";
import { checkSafe, checkUnsafe } from "./orientation";
import {
  checkAdaptiveStored,
  checkAdaptiveUnstorable,
  checkNonadaptiveStored,
  checkNonadaptiveUnstorable,
} from "./quantum";
import type { Fields } from "./reading";
import { checkSchemeMisstored, checkSchemeUnstorable } from "./scheme-failure";
import { checkExample, checkRefutedSentence } from "./sentence/refutation";
import { checkTwoProbeScheme } from "./two-probe-scheme";
import { checkValues, checkWitness } from "./values";

export interface Kind {
  /** The fields that `check` reads, beyond the envelope and the graph with its facts. */
  readonly fields: readonly string[];
  /** What a result of `orient` or `solve` must say if it holds a certificate of this kind. */
  readonly answer?: { readonly safe: boolean } | { readonly satisfiable: boolean };
  /** The fields that a result may repeat beside a certificate of this kind. */
  readonly repeated?: readonly string[];
  /** Throws a Rejection unless the certificate is valid. */
  readonly check: (certificate: Fields) => Finding;
}

function stored(check: Kind["check"]): Kind {
  return { fields: ["columns", "set", "arrays"], answer: { satisfiable: true }, check };
}

function unstorable(proof: string, check: Kind["check"]): Kind {
  return { fields: ["columns", "set", proof], answer: { satisfiable: false }, check };
}

const SENTENCE = ["let", "own", "given", "holds", "values", "bounds", "witnesses", "choices", "terms"];
const SHAPE = ["universe", "maxSize", "bits"];
const FAILED_SET = ["values", ...SHAPE, "probes", "set", "queries"];

export const KINDS: ReadonlyMap<unknown, Kind> = new Map<string, Kind>([
  ["safe", { fields: ["orientation"], answer: { safe: true }, check: checkSafe }],
  ["unsafe", { fields: ["cycle"], answer: { safe: false }, check: checkUnsafe }],
  ["classical-stored", stored(checkStored)],
  ["classical-unstorable", unstorable("cycle", checkUnstorable)],
  ["quantum-adaptive-stored", stored(checkAdaptiveStored)],
  ["quantum-adaptive-unstorable", unstorable("proof", checkAdaptiveUnstorable)],
  ["quantum-nonadaptive-stored", stored(checkNonadaptiveStored)],
  ["quantum-nonadaptive-unstorable", unstorable("cycle", checkNonadaptiveUnstorable)],
  ["stored-yet-unsafe", { fields: ["columns", "set", "arrays", "cycle"], check: checkStoredYetUnsafe }],
  ["closure", { fields: ["n", "added", "dense"], check: checkClosure }],
  ["invariants", { fields: SENTENCE, check: checkRefutedSentence }],
  ["example", { fields: ["let", "given", "values", "bounds", "witnesses"], check: checkExample }],
  ["scheme-unstorable", { fields: [...FAILED_SET, "proof"], check: checkSchemeUnstorable }],
  ["scheme-misstored", { fields: [...FAILED_SET, "ones"], check: checkSchemeMisstored }],
  ["two-probe-scheme", { fields: [...SHAPE, "trees"], repeated: SHAPE, check: checkTwoProbeScheme }],
  ["witness", { fields: ["values"], check: checkWitness }],
  ["values", { fields: ["values", "let", "given", "holds"], check: checkValues }],
]);
