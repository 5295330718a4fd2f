import { checkStored, checkStoredYetUnsafe, checkUnstorable } from "./classical";
import type { Finding } from "./graph";
import { checkSafe, checkUnsafe } from "./orientation";
import type { Fields } from "./reading";
import { checkValues, checkWitness } from "./values";

export interface Kind {
  /** The fields that `check` reads, beyond the envelope and the graph with its facts. */
  readonly fields: readonly string[];
  /** What a result of `orient` or `solve` must say if it holds a certificate of this kind. */
  readonly answer?: { readonly safe: boolean } | { readonly satisfiable: boolean };
  /** Throws a Rejection unless the certificate is valid. */
  readonly check: (certificate: Fields) => Finding;
}

export const KINDS: ReadonlyMap<unknown, Kind> = new Map<string, Kind>([
  ["safe", { fields: ["orientation"], answer: { safe: true }, check: checkSafe }],
  ["unsafe", { fields: ["cycle"], answer: { safe: false }, check: checkUnsafe }],
  ["classical-stored", { fields: ["columns", "set", "arrays"], answer: { satisfiable: true }, check: checkStored }],
  [
    "classical-unstorable",
    { fields: ["columns", "set", "cycle"], answer: { satisfiable: false }, check: checkUnstorable },
  ],
  ["stored-yet-unsafe", { fields: ["columns", "set", "arrays", "cycle"], check: checkStoredYetUnsafe }],
  ["witness", { fields: ["values"], check: checkWitness }],
  ["values", { fields: ["values", "given", "holds"], check: checkValues }],
]);
