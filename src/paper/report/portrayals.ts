import { explainContents, wordsOf } from "../../report/explain";
import type { Portrayal, Portrayals } from "../../report/portrayal";
import { REFUTATION } from "../../report/refutation";
import type { Certificate } from "../../verify/certificate";
import { explainSafe, explainStored, explainUnsafe, explainUnstorable } from "./explain";
import { explainAdaptiveUnstorable, explainClosure, explainNonadaptiveUnstorable } from "./explain-quantum";
import { explainMisstored, explainSchemeUnstorable, explainTwoProbeScheme } from "./explain-scheme";
import { chains, columnLabels as labels, oriented, stored } from "./figures";
import { closurePanels } from "./objects/closure";
import { WITNESS } from "./objects/witness";

const storedBy = (scheme: string): Portrayal => ({
  words: (certificate) => explainStored(scheme, certificate),
  labels,
});

/** The words and the figure of each kind of certificate that has an argument to tell. */
export const PORTRAYALS: Portrayals = new Map<string, Portrayal>([
  ["invariants", REFUTATION],
  ["example", REFUTATION],
  ["safe", { words: explainSafe, panels: oriented }],
  ["unsafe", { words: explainUnsafe, panels: chains }],
  ["classical-stored", { ...storedBy("classical"), panels: stored }],
  ["classical-unstorable", { words: explainUnstorable, panels: chains, labels }],
  ["quantum-adaptive-stored", storedBy("adaptive quantum")],
  ["quantum-adaptive-unstorable", { words: explainAdaptiveUnstorable, labels }],
  ["quantum-nonadaptive-stored", storedBy("non-adaptive quantum")],
  ["quantum-nonadaptive-unstorable", { words: explainNonadaptiveUnstorable, labels }],
  ["scheme-unstorable", { words: explainSchemeUnstorable }],
  ["scheme-misstored", { words: explainMisstored }],
  ["two-probe-scheme", { words: explainTwoProbeScheme }],
  [
    "closure",
    {
      words: (certificate) => [...explainClosure(certificate), ...explainContents(certificate).slice(1)],
      panels: closurePanels,
    },
  ],
  ["witness", WITNESS],
  [
    "stored-yet-unsafe",
    {
      words: (certificate) => [...explainStored("classical", certificate), ...explainUnsafe(certificate)],
      panels: (certificate, read) => [...chains(certificate, read), ...stored(certificate, read)],
      labels,
    },
  ],
]);

/** Pre: the certificate is valid. Post: what it shows, in lines that are fit for a terminal. */
export function explainCertificate(certificate: Certificate): string[] {
  return wordsOf(certificate, PORTRAYALS);
}
