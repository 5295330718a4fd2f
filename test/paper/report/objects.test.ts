import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { STAGINGS } from "../../../src/paper/report/objects/stagings";
import { explainCertificate, PORTRAYALS } from "../../../src/paper/report/portrayals";
import { pictureFile } from "../../../src/report/picture/files";
import { pictureOf } from "../../../src/report/picture/picture";
import { root } from "../../support/cli";

const saved = (id) => JSON.parse(readFileSync(join(root, `counterexamples/${id}.json`), "utf8"));
const viewOf = async (certificate) => (await pictureOf(certificate, PORTRAYALS)).views[0];

test("D is marked as it starts and as it grows, with the step that fails", async () => {
  const stops = await viewOf(saved("closure-stops"));
  expect([...stops.classes.values()]).toEqual([0, 0, 1, 1]);
  expect(stops.caption.join(" ")).toMatch(/4 vertices and 5 edges.* is 5 > 5\.$/);
  const forests = await viewOf(saved("closure-two-forests"));
  expect(forests.caption.join(" ")).toMatch(/to 6 vertices.*4n = 4\..* 11 edges.* = 10\.$/);
});

test("C and P* are marked, their edges keep their colours, and the chord is on neither", async () => {
  const { strokes, caption } = await viewOf(saved("chordless-cycles"));
  const on = (band) => strokes.filter((stroke) => stroke.band === band);
  expect(
    [0, 1].map((band) =>
      on(band)
        .map(({ colour }) => colour)
        .sort(),
    ),
  ).toEqual([
    ["green", "green", "red", "red"],
    ["green", "red", "red"],
  ]);
  expect(on(undefined)).toMatchObject([{ marks: [{ text: "chord" }] }]);
  expect(caption.join(" ")).toMatch(/has 6 edges.*cycles of 4 and 4 edges.* n = 3\.$/);
});

test.each([...STAGINGS.keys(), "closure-stops", "closure-two-forests"])(
  "%s says what fails, in letters that TeX has",
  async (id) => {
    const { caption } = await viewOf(saved(id));
    expect(caption.join(" ")).toMatch(/\d/);
    expect(await pictureFile(saved(id), ".tex", PORTRAYALS)).not.toContain("U+");
  },
);

test.each([undefined, { paths: [["0", "9"], 1, []], chord: "01" }])(
  "values that hold no objects give the plain graph",
  async (values) => {
    const certificate = { ...saved("chordless-cycles"), values };
    expect((await viewOf(certificate)).caption).toEqual([]);
    expect(explainCertificate(certificate)[0]).toMatch(/^A graph/);
  },
);
