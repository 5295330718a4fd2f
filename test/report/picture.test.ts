import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { instance } from "@viz-js/viz";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { valuesCertificate } from "../../src/claim/scopes/witness";
import { certificateOn } from "../../src/graph/certify";
import { generate } from "../../src/graph/generate";
import { Graph } from "../../src/graph/graph";
import { namedGraph } from "../../src/graph/named/names";
import { theta } from "../../src/graph/subdivision";
import { certifyByTwoSat } from "../../src/paper/orientation/certified";
import { explainCertificate, PORTRAYALS } from "../../src/paper/report/portrayals";
import { toDot } from "../../src/report/picture/dot";
import { between, gap, pill } from "../../src/report/picture/geometry";
import { type Picture, pictureOf } from "../../src/report/picture/picture";
import { toSvg } from "../../src/report/picture/svg";
import { bitprobe, scratch } from "../support/cli";
import { allGreen, elementsOf, hostile, lcf, SHOWN, textsOf } from "./support";

/** Each arrow as [step, tail, head], read as a person would: a number belongs to the nearer arrowhead. */
function arrowsIn({ vertices, views }: Picture) {
  return views.flatMap(({ strokes }) =>
    strokes.flatMap(({ ends, heads, marks }) => {
      const steps = marks.filter(({ isStep }) => isStep).sort((a, b) => a.share - b.share);
      return [0, 1]
        .filter((end) => heads[end])
        .map((end, i) => [steps[i]?.text, vertices[ends[1 - end]].label, vertices[ends[end]].label]);
    }),
  );
}

/** Vertices and marks that touch each other, or an edge that is not theirs. */
function overlaps({ vertices, views }: Picture) {
  return views.flatMap(({ strokes }) => {
    const lines = strokes.map(({ ends: [u, v] }) => ({ from: vertices[u], to: vertices[v], radius: 0 }));
    const shapes = [
      ...vertices.map((vertex) => ({
        shape: pill(vertex, vertex),
        others: lines.filter(({ from, to }) => from !== vertex && to !== vertex),
      })),
      ...strokes.flatMap(({ marks }, e) =>
        marks.map((mark) => ({
          shape: pill(between(lines[e].from, lines[e].to, mark.share), mark),
          others: lines.toSpliced(e, 1),
        })),
      ),
    ];
    return shapes.filter(({ shape, others }, i) =>
      [...others, ...shapes.slice(0, i).map((each) => each.shape)].some((other) => !(gap(shape, other) > 0)),
    );
  });
}

test("on every unsafe graph on 5 vertices the steps are those of the words, and nothing overlaps", async () => {
  const unsafe = [...generate({ vertices: 5 })].map(allGreen).filter(({ cycle }) => cycle);
  expect(unsafe).toHaveLength(15);
  for (const certificate of unsafe) {
    const picture = await pictureOf(certificate, PORTRAYALS);
    const words = explainCertificate(certificate).join("\n");
    const steps = [...words.matchAll(/(\d+)\. \w+ (\d) → (\d)/g)].map((match) => match.slice(1));
    expect(arrowsIn(picture).sort()).toEqual(steps.sort());
    const clashes = [...words.matchAll(/enters (\d): a contradiction/g)].map((match) => match[1]);
    expect(picture.views.map(({ clash }) => String(clash))).toEqual(clashes);
    expect(overlaps(picture)).toEqual([]);
  }
});

test.each([
  [1, 2, 2],
  [2, 2, 2],
  [3, 1, 3],
  [11, 12, 12],
  [12, 12, 12],
])("theta(%i, %i, %i) is three rows between two ends", async (...lengths) => {
  const picture = await pictureOf(allGreen(theta(lengths)), PORTRAYALS);
  const [left, right, ...inner] = picture.vertices;
  expect(inner.filter(({ x }) => x <= left.x || x >= right.x)).toEqual([]);
  const rows = lengths.map((length) => [...new Set(inner.splice(0, length - 1).map(({ y }) => y))]);
  expect(rows.map((row) => row.length)).toEqual(lengths.map((length) => Math.min(1, length - 1)));
  expect(new Set(rows.map(([y = left.y]) => y)).size).toBe(3);
  expect(overlaps(picture)).toEqual([]);
});

test("an orientation is shown by arrows, and green differs from red in weight and dash", async () => {
  const certificate = certifyByTwoSat({ graph: lcf(14, [5, -5]), green: [0, 3, 20] });
  const picture = await pictureOf(certificate, PORTRAYALS);
  expect(arrowsIn(picture).map((arrow) => arrow.slice(1))).toEqual(certificate.orientation);
  expect(overlaps(picture)).toEqual([]);
  const elements = elementsOf(toSvg(picture));
  expect(elements.filter(({ name }) => name === "polygon")).toHaveLength(21);
  const [green, red] = ["green", "red"].map((colour) => elements.find(({ within }) => within === colour)?.attributes);
  expect(green?.["stroke-width"]).not.toBe(red?.["stroke-width"]);
  expect([green, red].map((pen) => pen?.["stroke-dasharray"] !== undefined)).toEqual([false, true]);
});

test("the arrows of a stored set lead to the row of B that a query reads", async () => {
  const coloured = {
    graph: Graph.of(3, [
      [2, 0],
      [0, 1],
    ]),
    green: [0],
  };
  const fields = {
    columns: 2,
    set: [["2", "0", 1]],
    arrays: {
      A: [1, 0],
      B: [
        [0, 0],
        [0, 0],
        [0, 1],
      ],
    },
  };
  const picture = await pictureOf(certificateOn(coloured, "classical-stored", fields), PORTRAYALS);
  expect(arrowsIn(picture).map((arrow) => arrow.slice(1).join(""))).toEqual(["02", "10"]);
  expect(textsOf(toSvg(picture))).toContain("col. 1");
});

test("an unknown kind shows its graph, and numbers show their values", async () => {
  const unknown = await pictureOf(
    certificateOn({ graph: lcf(6, [3]), green: [] }, "later", { cycle: 7, set: "x" }),
    PORTRAYALS,
  );
  expect(unknown.views.map(({ strokes }) => strokes.length)).toEqual([9]);
  const card = await pictureOf(valuesCertificate({ n: 3 }, { given: ["n > 0"], holds: "n < 2" }), PORTRAYALS);
  expect(textsOf(toSvg(card)).slice(0, 2)).toEqual(["Values: n = 3", "False: n < 2"]);
});

describe("a large graph is shown in an excerpt that says so", () => {
  test("of the chains alone, with every step", async () => {
    const certificate = allGreen(lcf(30, [-13, -9, 7, -7, 9, 13]));
    const picture = await pictureOf(certificate, PORTRAYALS);
    const steps = (certificate.cycle as string[][]).map((arc, i) => [String(i + 1), ...arc]);
    expect(arrowsIn(picture).sort()).toEqual(steps.sort());
    expect(picture.notes[0]).toMatch(/^Excerpt: \d+ of 45 edges/);
  });

  test.each([
    ["long chains", allGreen(theta([3000, 3000, 3000])), "10 of 9,000 edges"],
    ["an orientation", certifyByTwoSat({ graph: lcf(4000, [31, -31]), green: [7] }), "40 of 6,000 edges"],
    ["no edges", certifyByTwoSat({ graph: Graph.of(500, []), green: [] }), "64 of 500 vertices"],
  ])("with %s", async (_, certificate, note) => {
    const picture = await pictureOf(certificate, PORTRAYALS);
    expect(picture.notes[0]).toContain(note);
    expect(overlaps(picture)).toEqual([]);
  });
});

test("names stay text in SVG and DOT", async () => {
  const picture = await pictureOf(hostile, PORTRAYALS);
  const drawn = (await instance()).renderString(toDot(picture), { format: "svg" });
  for (const svg of [toSvg(picture), drawn]) {
    expect(textsOf(svg)).toEqual(expect.arrayContaining(SHOWN));
    expect(elementsOf(svg).map(({ name }) => name)).not.toContain("script");
  }
});

test("a picture does not depend on those drawn before it", async () => {
  const first = toSvg(await pictureOf(hostile, PORTRAYALS));
  for (const n of range(3, 3)) await pictureOf(allGreen(lcf(2 * n, [n])), PORTRAYALS);
  expect(toSvg(await pictureOf(hostile, PORTRAYALS))).toBe(first);
});

describe("a known graph", () => {
  const plain = (name: string) => certificateOn({ graph: namedGraph(name), green: [] }, "graph");

  test("is named in the caption, by its edges and not by what the certificate says", async () => {
    const picture = await pictureOf({ ...plain("Grötzsch"), name: "K4", graphName: "K4" }, PORTRAYALS);
    expect(textsOf(toSvg(picture)).at(-1)).toBe("The Grötzsch graph.");
  });

  test.each([
    ["icosahedron", true],
    ["P20", true],
    ["Hoffman-Singleton", false],
  ])("%s is drawn whole on a phone, with text only if that fits", async (name, fits) => {
    const picture = await pictureOf(plain(name), PORTRAYALS, { narrow: true });
    expect(picture.views[0].strokes).toHaveLength(namedGraph(name).edgeCount);
    expect([picture.width <= 480, textsOf(toSvg(picture)).includes("0")]).toEqual([true, fits]);
    expect(overlaps(picture)).toEqual([]);
  });
});

test("on a phone, long chains stand upright and keep their text", async () => {
  const certificate = allGreen(theta([12, 12, 12]));
  const [wide, narrow] = await Promise.all(
    [{}, { narrow: true }].map((how) => pictureOf(certificate, PORTRAYALS, how)),
  );
  expect([wide.width > 900, narrow.width < 350]).toEqual([true, true]);
  expect(arrowsIn(narrow)).toEqual(arrowsIn(wide));
  expect(overlaps(narrow)).toEqual([]);
});

test("a bare picture is one view, whose only text is the names of the vertices", async () => {
  const picture = await pictureOf(allGreen(namedGraph("K4")), PORTRAYALS, { bare: true });
  const fromDot = (await instance()).renderString(toDot(picture), { format: "svg" });
  for (const svg of [toSvg(picture), fromDot]) expect(textsOf(svg).sort()).toEqual(["0", "1", "2", "3"]);
});

describe("draw", () => {
  const drawn = (args: string[], files = {}) => {
    const cwd = scratch(files);
    const reply = bitprobe(["draw", ...args, "-o", "a.svg"], { cwd });
    const file = join(cwd, "a.svg");
    return { ...reply, texts: existsSync(file) ? textsOf(readFileSync(file, "utf8")) : undefined };
  };

  test("takes a file of graphs, and names the graph", () => {
    const { stdout, texts } = drawn(["g.g6"], { "g.g6": "IheA@GUAo\n" });
    expect([stdout, texts.at(-1)]).toEqual(["This is the Petersen graph.\n", "The Petersen graph."]);
  });

  test("takes a name, and mends a slip in one", () => {
    expect(drawn(["C5", "--bare"]).texts).toEqual(["0", "1", "2", "3", "4"]);
    expect(drawn(["Hewood"])).toMatchObject({ status: 2, stderr: expect.stringContaining('"Heawood"?') });
  });

  test("takes a certificate, if it is valid", () => {
    const good = allGreen(namedGraph("K4"));
    expect(drawn(["c.json"], { "c.json": JSON.stringify(good) }).texts).toContain("contradiction");
    expect(drawn(["c.json"], { "c.json": JSON.stringify({ ...good, cycle: [] }) })).toMatchObject({
      status: 2,
      texts: undefined,
    });
  });
});

describe("--draw", () => {
  const input = JSON.stringify(hostile.graph);

  test.each([
    ["a.svg", "<svg "],
    ["new/a.DOT", "digraph {"],
    ["a.tex", "\\begin{tikzpicture}"],
  ])("orient writes %s, and answers as before", (file, text) => {
    const cwd = scratch();
    const { status, stdout, stderr } = bitprobe(["orient", "-", "--draw", file], { cwd, input: `${input}\n${input}` });
    expect([status, stderr]).toEqual([1, "bitprobe: only the first graph is drawn\n"]);
    expect(stdout).toContain("Graph 2:");
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(readFileSync(join(cwd, file), "utf8")).toContain(text);
  });

  test.each([
    ["capacity", "-"],
    ["capacity", "-", "--scheme", "classical", "--columns", "2"],
    ["threshold", "--girth", "4"],
  ])("%s draws the set that it finds", (...args) => {
    const cwd = scratch();
    expect(bitprobe([...args, "--draw", "a.svg"], { cwd, input: "a x\na y\na z\nb x\nb y\nb z\n" }).status).toBe(0);
    expect(readFileSync(join(cwd, "a.svg"), "utf8")).toContain("clash at vertex");
  });

  test("conjecture names its counterexample, and draws it bare", () => {
    const cwd = scratch();
    const args = ["conjecture", "chromaticNumber <= cliqueNumber", "--jobs", "1"];
    expect(bitprobe([...args, "--draw", "a.svg", "--bare"], { cwd }).stdout).toContain("It is the cycle C5.");
    expect(textsOf(readFileSync(join(cwd, "a.svg"), "utf8"))).toHaveLength(5);
    const [{ graphName, counterexample }] = JSON.parse(bitprobe([...args, "--json"], { cwd }).stdout).claims;
    expect([graphName, JSON.stringify(counterexample).includes("C5")]).toEqual(["C5", false]);
  });

  test("--bare alone is refused", () => {
    expect(bitprobe(["threshold", "--girth", "4", "--bare"]).stderr).toBe("bitprobe: --bare needs --draw FILE\n");
  });

  test("another extension is refused before the input is looked at", () => {
    const cwd = scratch();
    const { status, stdout, stderr } = bitprobe(["orient", "absent", "--draw", "a.png"], { cwd });
    expect([status, stdout, existsSync(join(cwd, "a.png"))]).toEqual([2, "", false]);
    expect(stderr).toMatch(/^bitprobe: .*\.svg, \.dot or \.tex\.\n$/);
  });
});
