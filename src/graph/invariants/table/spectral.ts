import type { Exact } from "../../../formula/numbers/exact";
import { exactEigenvalue } from "../../spectra/exact";
import type { GraphMatrix } from "../../spectra/matrix";
import { MOST_VERTICES } from "../../spectra/matrix";
import { Spectrum } from "../../spectra/spectrum";
import { connectedness } from "../distances";
import { algebraic, type Domain, type Enclosure } from "../domain";
import { FALLS, type Invariant } from "../invariant";
import { approximateSpectralRadius, encloseSpectralRadius } from "../spectrum";
import type { Subject } from "../subject";

const spectrum = new Spectrum();

function encloseEigenvalue(matrix: GraphMatrix, subject: Subject, k: number): Enclosure {
  spectrum.setGraph(matrix, subject);
  const [value, error] = [spectrum.value(k), spectrum.error(k)];
  return { lo: value - error, hi: value + error, refine: () => false };
}

/** `index` counts from the greatest. Pre: the matrix has a value on every graph. */
function eigenvalue(matrix: GraphMatrix, index: (vertices: number) => number, enclose?: Domain["enclose"]): Domain {
  const domain = algebraic(
    enclose ?? ((subject) => encloseEigenvalue(matrix, subject, index(subject.order))),
    (subject) => exactEigenvalue(matrix, subject, index(subject.order)) as Exact,
  );
  return { ...domain, narrows: enclose !== undefined, eigenvalue: { matrix, index } };
}

const secondLeast = (vertices: number): number => Math.max(1, vertices - 1);

export const SPECTRAL: readonly Invariant[] = [
  {
    name: "spectralRadius",
    meaning: "the greatest eigenvalue of the adjacency matrix",
    domain: eigenvalue("adjacency", () => 1, encloseSpectralRadius),
    cost: 1000,
    range: (n) => [0, n - 1],
    withEdge: "rises",
    value: approximateSpectralRadius,
    onDeletion: FALLS,
  },
  {
    name: "algebraicConnectivity",
    meaning: "the second least eigenvalue of the Laplacian; 0 for one vertex",
    domain: eigenvalue("laplacian", secondLeast),
    cost: 2000,
    range: (n) => [0, n === 1 ? 0 : n],
    mostVertices: MOST_VERTICES,
    withEdge: "rises",
    value(subject) {
      if (subject.order === 0 || !connectedness(subject)) return 0;
      const { lo, hi } = encloseEigenvalue("laplacian", subject, secondLeast(subject.order));
      return Number(((lo + hi) / 2).toFixed(12));
    },
    facts: ["implies(algebraicConnectivity > 0, connected)"],
  },
];
