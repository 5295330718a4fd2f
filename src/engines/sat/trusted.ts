/** What a checked proof of "no graph" still rests on. */
export const SAT_TRUSTS: readonly string[] = [
  "Assumed: the encoding for SAT keeps a least counterexample, and so do the clauses added during the search.",
  "Assumed: the symmetry break for SAT leaves each graph a numbering of its vertices.",
];
