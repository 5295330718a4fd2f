import { expect, test } from "vitest";
import { check, claim, each, graphs, integers, part, sampled, unsatisfiable } from "../../src";

const small = { forAll: graphs({ maxVertices: 3 }), holds: () => true };
const step = (fields) => part({ name: "step", forAll: integers({ n: { min: 0 } }), holds: "n + 1 > n", ...fields });
const checkOf = (fields, options = {}) => check(claim({ id: "c", ...small, ...fields }), options);

test.each([
  ["the same bounded check", small],
  ["a formula between bounds", { forAll: integers({ n: { min: -3, max: 9 } }) }],
  ["a formula that its hypothesis bounds", { given: "2*n < 19" }],
  ["a formula without its unbounded variable", { forAll: integers({ n: { min: 0, max: 9 }, m: {} }) }],
  ["a formula with no variable", { holds: "1 < 2" }],
])("a proof by %s gives checked", async (_, fields) => {
  const { verdict, scope } = await checkOf({ proof: [step(fields)] });
  expect([verdict, scope]).toEqual(["checked", expect.stringContaining("no obligation of its proof is unbounded")]);
});

test("one unbounded obligation is enough, and what is assumed is listed", async () => {
  const proof = [step({ needs: [part({ name: "base", ...small })] })];
  const { verdict, trusted } = await checkOf({ proof, trusted: ["Induction."] });
  expect([verdict, trusted]).toEqual(["proved", ["Induction.", "That the obligations together imply the claim."]]);
});

test("a pointer to a proof elsewhere is passed on, and changes no verdict", async () => {
  const [plain, pointing] = [await checkOf({}), await checkOf({ seeAlso: "Proved in Lean." })];
  expect(plain).toMatchObject({ verdict: "checked", seeAlso: null });
  expect(pointing).toEqual({ ...plain, seeAlso: "Proved in Lean." });
});

test.each([[small], [{ forAll: integers({ n: { min: 0, max: 10 } }), holds: "n*n <= 100" }]])(
  "maxVertices neither mends a broken proof nor hides what is trusted (%#)",
  async (fields) => {
    const broken = { ...fields, trusted: ["Induction."], proof: [step({ holds: "n < 5" })] };
    const [whole, bounded] = [await checkOf(broken), await checkOf(broken, { maxVertices: 2 })];
    expect([whole.verdict, bounded.verdict, bounded.trusted]).toEqual(["unknown", "unknown", whole.trusted]);
    expect((await checkOf({ ...broken, proof: [step({})] }, { maxVertices: 2 })).verdict).toBe("checked");
  },
);

test("an obligation that nothing meets proves nothing", async () => {
  expect((await checkOf({ proof: [step({ given: "n < n", holds: "1 == 2" })] })).verdict).toBe("unknown");
});

test("a sample is no obligation", async () => {
  const sample = step({ forAll: sampled("n", () => undefined), holds: () => true });
  await expect(checkOf({ proof: [sample] })).rejects.toThrow("cannot be an obligation");
});

test("where z3 gives up, the verdict is unknown", async () => {
  const script = "(set-option :rlimit 1)(declare-const x Int)(declare-const y Int)(assert (= (* x x x) (+ 7 (* y y))))";
  const result = await checkOf({ forAll: each("one script", [0]), holds: unsatisfiable(() => script) });
  expect(result).toMatchObject({ verdict: "unknown", reason: "z3 gave up: max. resource limit exceeded", error: null });
});
