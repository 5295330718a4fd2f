import { expect, test } from "vitest";
import { Graph } from "../../src";
import { explainCertificate, PORTRAYALS } from "../../src/paper/report/portrayals";
import { pictureFile } from "../../src/report/picture/files";
import { fillOf, INK } from "../../src/report/picture/sheet";
import { refutationOf } from "../../src/sentence/evidence";
import { Sentence } from "../../src/sentence/sentence";
import { verifyCertificate } from "../../src/verify/verify";
import { cycle, flower, petersen } from "../graph/invariants/named";

const sentence = new Sentence(
  [
    "!planar && !bipartite && !forest && spectralRadius == 3",
    "girth + diameter + radius + cliqueNumber + independenceNumber + matchingNumber + dominationNumber > 0",
    "vertexConnectivity + edgeConnectivity + arboricity + degeneracy + capacity + chromaticNumber > 0",
  ],
  "chromaticIndex <= 3",
);
const certificate = JSON.parse(JSON.stringify(refutationOf(sentence, petersen(5, 2))));
/** Without the rest of the sentence, which takes time to check. */
const only = (name: string, value = certificate.values[name], witness = certificate.witnesses[name]) => ({
  ...certificate,
  given: [],
  holds: "false",
  values: { [name]: value },
  witnesses: witness && { [name]: witness },
});

test("a refutation is established in full", () => {
  expect(verifyCertificate(certificate).reason).toMatch(
    /"chromaticIndex <= 3" is false \(.*\)\. Not established: minimality\.$/,
  );
});

test.each(Object.entries(certificate.values))("another value of %s is rejected", (name, value) => {
  const others = typeof value === "boolean" ? [!value, 1] : [value - 1, value + 1, value + 0.001, null, String(value)];
  expect(verifyCertificate(only(name)).valid).toBe(true);
  expect(
    others.filter((other) => [undefined, null].some((witness) => verifyCertificate(only(name, other, witness)).valid)),
  ).toEqual([]);
});

test.each(Object.entries(certificate.witnesses))("a damaged witness of %s is rejected", (name, witness) => {
  const [[field, list]] = Object.entries(witness);
  const damaged = [list.slice(1), [...list, list[0]], ["none", ...list.slice(1)], [], "text"];
  // Without one vertex, the Petersen graph is still too dense for one forest.
  const wrong = name === "arboricity" ? damaged.slice(1) : damaged;
  expect(wrong.filter((other) => verifyCertificate(only(name, undefined, { [field]: other })).valid)).toEqual([]);
});

test.each([
  [{ holds: "chromaticIndex <= 4" }, "the conclusion"],
  [{ given: ["girth > 5"], values: { girth: 5, chromaticIndex: 4 } }, "the hypothesis"],
  [{ holds: "chromaticIndex / 0 < 1" }, "is not false"],
  [{ holds: "girth < 3" }, "girth has no value"],
  [{ holds: "width < 3" }, 'there is no invariant "width"'],
  [{ values: { chromaticIndex: 4, constructor: 1 } }, "is not an invariant"],
])("%j is rejected", (fields, reason) => {
  expect(verifyCertificate({ ...only("chromaticIndex"), ...fields })).toMatchObject({
    valid: false,
    reason: expect.stringContaining(reason),
  });
});

test("what takes too long to recompute is said not to be established", () => {
  const { valid, reason } = verifyCertificate(refutationOf(new Sentence([], "chromaticIndex <= 3"), flower(11)));
  expect(valid).toBe(true);
  expect(reason).toMatch(
    /^Established: if the stated values are right, .*Not established: that chromaticIndex is no less than 4, .*that the graph refutes the sentence/,
  );
});

test("bounds stand in for a value, and are checked", () => {
  const bounded = (atLeast: number) => ({
    ...only("chromaticIndex"),
    holds: "chromaticIndex <= 3",
    values: {},
    witnesses: {},
    bounds: { chromaticIndex: { atLeast, atMost: null } },
  });
  expect([4, 5].map((atLeast) => verifyCertificate(bounded(atLeast)).valid)).toEqual([true, false]);
  expect(explainCertificate(bounded(4))).toContain("  4 ≤ chromaticIndex ≤ ∞");
});

test("the words and every kind of picture show the witnesses", async () => {
  const pentagon = refutationOf(
    new Sentence(["girth > 3"], "chromaticNumber <= 2"),
    Graph.of(5, cycle(5).edges, [..."abcde"]),
  );
  expect(explainCertificate(pentagon).slice(2, 4)).toEqual([
    expect.stringMatching(/^ {2}chromaticNumber = 3; a colouring: \{.*\} \{.*\} \{.*\}$/),
    expect.stringMatching(/^ {2}girth = 5; a shortest cycle: a(–[b-e]){4}–a$/),
  ]);
  const [svg, dot, tex] = await Promise.all(
    [".svg", ".dot", ".tex"].map((extension) => pictureFile(pentagon, extension, PORTRAYALS)),
  );
  const times = (text: string, part: string) => text.split(part).length - 1;
  expect([times(svg, 'class="marked"'), times(dot, INK.marked), times(tex, "line width=1.8pt")]).toEqual([5, 5, 5]);
  expect([svg, dot].map((text) => [2, 3].map((colour) => text.includes(fillOf(colour))))).toEqual([
    [true, false],
    [true, false],
  ]);
});
