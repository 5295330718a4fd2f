import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors";
import { Reader } from "../../src/formula/read";
import { freeVariablesOf } from "../../src/formula/walk";
import { STANDARD } from "../../src/graph/invariants/table";
import { LETS, sentences } from "../support/sentences";

const reader = new Reader(STANDARD, LETS);
const wellTyped = sentences({ choices: true, eigenvalues: true, irrationals: true });

const TOKENS =
  `( ) { } [ ] , .. . + - * / % ^ ** ? : = == != < <= > => <=> | & ! ' " \\ \\frac ⌊ ⌋ √ ² ∀ ∈ ∅ ∞ χ 😀 0 1 .5 1e9 and or not
  if then else for in all sum mean count len on pairs subsets maps orientations complement laplacian eigenvalue hasInduced acyclic V E N
  x0 m n weight girth planar constructor __proto__`.split(/\s+/);
const token = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...TOKENS) },
  fc.string({ unit: "binary", maxLength: 2 }),
);

function readsOrPoints(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[^\n]+\n {2}[^\n]*\n +\^+$/);
    expect(error.message).not.toMatch(/undefined|\[object/);
  }
}

test("every random sentence is read, as a closed truth", () => {
  fc.assert(
    fc.property(wellTyped, (text) => freeVariablesOf(reader.truth(text)).size === 0),
    { numRuns: 100 },
  );
});

test("a sentence with tokens changed is read, or refused with its place", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), token), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(wellTyped, edits, (text, changes) => {
      const tokens = text.split(/(\w+|\S)/).filter((each) => each.trim());
      for (const [at, dropped, added] of changes) tokens.splice(at % tokens.length, dropped, added);
      readsOrPoints(() =>
        reader.term(tokens.join(" ").replace(/([.<>=!]) (?=[.>=])|(?<=\d) \. /g, (all) => all.replaceAll(" ", ""))),
      );
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});

test("so is any run of tokens, as a formula or as a definition", () => {
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), fc.constantFrom("", " "), (tokens, gap) => {
      const text = tokens.join(gap);
      readsOrPoints(() => reader.term(text));
      readsOrPoints(() => new Reader(STANDARD, [text]));
      readsOrPoints(() => new Reader(STANDARD, [`f(x0) = ${text}`]).term("all(f(v) for v in V)"));
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
