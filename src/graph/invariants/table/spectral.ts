import { algebraic } from "../domain";
import { exactSpectralRadius } from "../exact-spectrum";
import { FALLS, type Invariant } from "../invariant";
import { approximateSpectralRadius, encloseSpectralRadius } from "../spectrum";

export const SPECTRAL: readonly Invariant[] = [
  {
    name: "spectralRadius",
    meaning: "the greatest eigenvalue of the adjacency matrix",
    domain: algebraic(encloseSpectralRadius, exactSpectralRadius),
    cost: 1000,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: approximateSpectralRadius,
    onDeletion: FALLS,
  },
];
