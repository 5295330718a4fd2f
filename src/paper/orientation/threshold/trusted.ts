/** The steps of the argument in docs/proof.md that no solver checks. Each verdict lists those that it rests on. */
export const TRUSTED = {
  minimal:
    "An unsafe graph contains one whose proper subgraphs are all safe. It has no shorter cycle and no more green edges.",
  reduction:
    "A rule that is proved at the vertex where it acts holds in any graph, so none applies to a minimal unsafe one. " +
    "Its n green edges have 2n ends.",
  kernels:
    "A connected graph with no degree below 2 is a cycle, or subdivides a kernel and has the same cycles. " +
    "If it has rank r ≥ 3, it contains such a graph of rank r − 1.",
} as const;
