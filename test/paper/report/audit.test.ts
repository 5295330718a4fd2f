import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

import { CAUSES, MISPRINTS, REMARKS } from "../../../src/paper/report/errata";
import { firstScreen } from "../../../src/paper/report/first-screen";
import { typesetter } from "../../../src/paper/report/html/typeset";
import { cited, named, withNames } from "../../../src/paper/report/places";
import { standingsOf } from "../../../src/paper/report/theorems";
import { renderIndex } from "../../../src/report/witness-index";
import { witnessFiles } from "../../../src/report/witnesses";
import { outline } from "../../report/support";
import { root } from "../../support/cli";

// From the build, since the specs are loaded by path.
const claims = require("../../../dist/src/load/select").builtInClaims();

/** Results with the verdicts that the specs expect, but for `changes`. Nothing is run. */
function resultsWith(changes: Record<string, object> = {}) {
  return claims.map(({ id, statement, source, expected, finding = null, trusted = [] }) => {
    const verdict = expected === "refuted" ? "refuted" : "proved";
    const parts = [{ scope: "all graphs, up to 3 vertices", counts: {}, notes: [] }];
    const rest = { asExpected: true, error: null, counterexample: null, parts, obligations: [] };
    return { id, statement, source, finding, trusted, verdict, ...rest, ...changes[id] };
  });
}

const screen = (results) =>
  firstScreen(results, "report.html", { columns: 200, colour: false }, { portrayals: new Map(), pictures: new Map() });
const verdictsOf = (results) => Object.fromEntries(standingsOf(results).map(({ name, verdict }) => [name, verdict]));

test("each slip of the paper has one entry in the erratum, and no probe has any", () => {
  const slips = claims.filter(({ expected, finding }) => expected === "refuted" && finding?.class !== "probe");
  const entered = [...CAUSES, ...MISPRINTS, ...REMARKS].flatMap((entry) => entry.claims);
  expect(entered.sort()).toEqual([...slips.map(({ id }) => id), "logarithmic-probes"].sort());
  const sound = claims.filter(({ expected }) => expected !== "refuted").map(({ id }) => id);
  expect(sound).toEqual(expect.arrayContaining(CAUSES.flatMap(({ repaired }) => repaired)));
});

test("every label that the specs use has its name, and every claim that they mention exists", () => {
  const text = JSON.stringify(resultsWith());
  expect(named(text).match(/\b(lm|thm|cor|cl|eq|fig|alg|defn|sec|appendix|result):\w+/g)).toBeNull();
  const mentioned = [...text.matchAll(/`([a-z]+(?:-[a-z]+)*)`/g)].map(([, id]) => id);
  expect(claims.map(({ id }) => id)).toEqual(expect.arrayContaining(mentioned));
  expect(cited("proof of lm:safe")).toBe("proof of Lemma 8, lm:safe");
});

test("the theorems are said to stand only if every claim bears that out", () => {
  expect(screen(resultsWith())[0]).toMatch(/theorems stand/);

  const broken = resultsWith({ "safe-orientation": { verdict: "refuted", asExpected: false } });
  expect(screen(broken)[0]).toBe("This run does not bear the paper out: 1 claim is not as expected.");
  expect(screen(broken).join("\n")).toContain("safe-orientation (lm:safe): ");
  expect(verdictsOf(broken)).toMatchObject({ "lm:safe": "refuted", "thm:result1": "refuted", "thm:result2": "proved" });

  const open = resultsWith({ "classical-scheme-odd-girth": { verdict: "checked", asExpected: null } });
  expect(screen(open)[0]).toBe("This run gives no verdict on the paper: 1 claim is undecided.");
  expect(screen(open).join("\n")).not.toContain("missing hypothesis");

  const fewer = resultsWith().filter(({ id }) => id !== "grid-scheme");
  expect(screen(fewer)[0]).toMatch(/no verdict/);
  expect(verdictsOf(fewer)["result:quantumbounds"]).toBe("unknown");
});

test("a theorem is no surer than its lemmas", () => {
  expect(verdictsOf(resultsWith({ "classical-scheme": { verdict: "checked" } }))["thm:result1"]).toBe("checked");
});

test("only a replayed proof is said to be in Coq, and it settles Theorem 2 by word probes", () => {
  const checked = { verdict: "checked" };
  const lemma = { "quantum-adaptive-scheme": checked };
  const plain = screen(resultsWith({ ...lemma, "words-explicit": checked }));
  expect(plain.filter((line) => /Coq/.test(line))).toEqual([expect.stringContaining("did not replay")]);
  expect(plain.find((line) => line.startsWith("Theorem 2"))).toMatch(/checked given its lemmas$/);
  const trusted = ["Coq: its kernel, and its statements."];
  const inCoq = Object.fromEntries(claims.filter(({ coq }) => coq).map(({ id }) => [id, { trusted }]));
  const replayed = screen(resultsWith({ ...lemma, ...inCoq }));
  expect(replayed.find((line) => line.startsWith("Theorem 2"))).toMatch(/proved in Coq, by word probes$/);
  expect(replayed.find((line) => line.startsWith("  Lemma 8"))).toMatch(/proved in Coq$/);
  expect(replayed.join("\n")).not.toContain("did not replay");
});

test("powers, subscripts, labels and claims are typeset, and the rest stays text", () => {
  const typeset = typesetter(new Map([["a", "claim-a"]]));
  expect(outline(typeset("s_A < m^(1 − 4/(3n)) p^k by lm:main_quantum_adaptive, `a`, `b`"))).toBe(
    '[s_A] &#60; [m^1−4/(3n)] [p^k] by Lemma 15, <a class="id" href="#claim-a">a</a>, <code>b</code>',
  );
});

test("a figure's files have the paper's number, and keep their released paths, which the index does not show", () => {
  const certificate = JSON.parse(readFileSync(join(root, "counterexamples/tightness-figure-8.json"), "utf8"));
  const result = resultsWith().find(({ id }) => id === "tightness");
  const files = witnessFiles([withNames({ ...result, witnesses: [{ name: "figure-8", certificate }] })]);
  expect(files.map(({ stem }) => stem)).toEqual(["tightness-Figure-4-girth-8", "tightness-figure-8"]);
  const index = renderIndex(files, new Map(), new Map());
  expect(index.match(/\(tightness.*?\)/g)).toEqual(["(tightness-Figure-4-girth-8.json)"]);
});
