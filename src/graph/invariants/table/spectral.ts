import type { Exact } from "../../../formula/numbers/exact";
import { exactEigenvalue } from "../../spectra/exact";
import { algebraic } from "../domain";
import { FALLS, type Invariant } from "../invariant";
import { approximateSpectralRadius, encloseSpectralRadius } from "../spectrum";

export const SPECTRAL: readonly Invariant[] = [
  {
    name: "spectralRadius",
    meaning: "the greatest eigenvalue of the adjacency matrix",
    domain: algebraic(encloseSpectralRadius, (subject) => exactEigenvalue("adjacency", subject, 1) as Exact),
    cost: 1000,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: approximateSpectralRadius,
    onDeletion: FALLS,
  },
];
