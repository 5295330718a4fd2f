import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readStructure, store } from "../../../../src";
import { range } from "../../../../src/base/subsets";
import { decodeFile } from "../../../../src/paper/schemes/structure/file";
import { PAPER_SCHEMES } from "../../../../src/paper/schemes/structure/plan";
import { root, scratch } from "../../../support/cli";
import { twoHubs } from "../../../support/instances";
import { membersOf } from "./support";

const folder = join(root, "test/fixtures/structures");

// Released files must answer in the same way for ever: add to these, and never write them again.
const FIXTURES = {
  "classical-bipartite.v1.bits": [3, 17, 999],
  "classical-wenger.v1.bits": [0, 17, 1234, 4999],
  "classical-theta.v1.bits": [3, 17, 40, 41, 500, 999],
  "classical-given.v1.bits": [3, 17, 59],
  "quantum-adaptive.v1.bits": [3, 17, 999],
  "quantum-adaptive-random.v2.bits": [3, 17, 40, 41, 500, 7777, 12_345, 19_999],
  "quantum-nonadaptive.v1.bits": [3, 17, 999],
  "quantum-nonadaptive-benson.v1.bits": [3, 17, 20_000, 33_333, 49_999],
  "quantum-grid.v1.bits": [3, 999],
  "quantum-cube.v1.bits": [3, 17],
  "quantum-words.v3.bits": [3, 17, 40, 41, 999],
  "quantum-words-matching.v3.bits": range(40).map((i) => 3 * i * i),
  "quantum-words-trie.v3.bits": range(40).map((i) => 3 * i * i),
};

test("files of every version answer as they did when they were written", () => {
  const read = readdirSync(folder).map((name) => [name, membersOf(readStructure(join(folder, name)))]);
  expect(Object.fromEntries(read)).toEqual(FIXTURES);
});

function written(request) {
  const path = join(scratch(), "set.bits");
  store(request)?.write(path);
  return { path, file: readFileSync(path) };
}

const headerEnd = (file: Buffer) => 16 + file.readUInt32LE(12);

test.each(PAPER_SCHEMES)("%s: the header says nothing about the set, and the file reads back", (scheme) => {
  const [empty, full, reordered] = [[], [3, 700], [700, 3, 3]].map((set) =>
    written({ scheme, universe: 777, maxSize: 2, set }),
  );
  expect(full.file.subarray(0, headerEnd(full.file))).toEqual(empty.file.subarray(0, headerEnd(empty.file)));
  expect(full.file).toEqual(reordered.file);
  const structure = readStructure(full.path);
  expect(full.file.length).toBe(headerEnd(full.file) + Math.ceil(structure.bits / 8) + 32);
  expect(membersOf(structure)).toEqual([3, 700]);
  expect(structure.isGuaranteed()).toBe(true);

  const bitAt = (address: number) => (full.file[headerEnd(full.file) + (address >> 3)] >> (address % 8)) & 1;
  for (const { probes } of range(777).map(structure.query)) {
    expect(probes.length).toBe(scheme === "quantum-cube" ? 3 : 2);
    expect(probes.every(({ addresses, value }) => addresses.reduce((sum, at) => sum ^ bitAt(at), 0) === value)).toBe(
      true,
    );
  }
});

test("only a random graph needs version 2, and its file holds the seed and no edges", () => {
  const problem = { scheme: "quantum-adaptive", universe: 100_000, maxSize: 26, set: [3, 700] };
  expect(written(problem).file.readUInt32LE(8)).toBe(1);
  const [first, again, other] = [5, 5, 6].map((randomGraph) => written({ ...problem, randomGraph }));
  expect(first.file.readUInt32LE(8)).toBe(2);
  expect(headerEnd(first.file)).toBeLessThan(250);
  expect(again.file).toEqual(first.file);
  expect(other.file.subarray(headerEnd(other.file), -32)).not.toEqual(first.file.subarray(headerEnd(first.file), -32));
  const read = readStructure(first.path);
  expect(membersOf(read)).toEqual([3, 700]);
  expect(read.isGuaranteed()).toBe(false);
  expect(read.failureBound).toBe(store({ ...problem, randomGraph: 5 }).failureBound);
  expect(read.failureBound).toBeGreaterThan(0);
  expect(store(problem)).not.toHaveProperty("failureBound");
});

const refusal = (cause: string) =>
  expect.objectContaining({ name: "InputError", message: expect.stringContaining(cause) });

test("a change to any byte, a cut at any place and an added byte are all refused", () => {
  const file = readFileSync(join(folder, "classical-bipartite.v1.bits"));
  const changed = range(file.length).map((at) => file.map((byte, i) => (i === at ? byte ^ (1 << (at % 8)) : byte)));
  const cut = range(file.length).map((length) => file.subarray(0, length));
  for (const bytes of [...changed, ...cut, Buffer.concat([file, Buffer.of(10)])]) {
    expect(() => decodeFile(Buffer.from(bytes), "f")).toThrow(refusal("f: "));
  }
  expect(() => decodeFile(Buffer.from(changed[8]), "f")).toThrow(refusal("format version 0 is not known"));
});

test.each([
  ["classical", /"columns":\d+/, '"columns":1', "do not agree"],
  ["classical", /"left":\d+/, '"left":-1', "needs left"],
  ["classical", /"left":\d+/, '"left":2000000000', "more than the limit"],
  ["classical", /"family":.*"right":\d+/, '"family":"theta","paths":1e12,"length":2', "the number of paths"],
  ["classical", /"family":.*"right":\d+/, '"family":"locally-sparse"', "needs vertices"],
  ["classical", /^.*$/, "null", "the scheme must be"],
  ["classical", /}$/, "", "bad header"],
  ["random", /"fibre":\d+/, '"fibre":50', "needs fibre to be a square"],
  ["random", /quantum-adaptive/, "classical", "not for classical"],
  ["given", /\[0,2\]/, "[0,99]", "has an end outside"],
  ["given", /\[0,2\]/, "7", "not a list of edges"],
  ["quantum-words", /\[.*\]/, "[2,2]", "no room"],
  ["quantum-words", /\[.*\]/, "[100]", "the number of fanouts"],
  ["quantum-words", /\[.*\]/, "7", "not a list"],
  ["quantum-words", /"values":4/, '"values":3', "no power of two"],
  ["quantum-words", /"values":4/, '"values":2', "the values of a word"],
  ["quantum-words", /"slots":2/, '"slots":1', "the number of slots"],
  ["quantum-words", /"slots":2/, '"slots":2,"seed":-1', "the seed"],
  ["quantum-words", /"slots":2/, '"slots":3', "do not agree"],
  ["quantum-grid", /\[.*\]/, "[2,2]", "no room"],
  ["quantum-grid", /\[.*\]/, "[10,10,10]", "needs 2 sides"],
  ["quantum-grid", /"bits".*\]/, '"bits":80,"parameters":{"sides":[20,20]', "the bits take 5 bytes, not 10"],
])("a %s header with a right checksum and %s changed to %s is refused", (kind, pattern, replacement, cause) => {
  const special = {
    given: { scheme: "classical", graph: twoHubs(3) },
    random: { scheme: "quantum-adaptive", randomGraph: 1 },
  };
  const on = special[kind] ?? { scheme: kind };
  const { file } = written({ ...on, universe: 100, maxSize: 2, set: [1] });
  const header = Buffer.from(file.toString("utf8", 16, headerEnd(file)).replace(pattern, replacement));
  const body = Buffer.concat([file.subarray(0, 16), header, file.subarray(headerEnd(file), -32)]);
  body.writeUInt32LE(header.length, 12);
  expect(() => decodeFile(Buffer.concat([body, createHash("sha256").update(body).digest()]), "f")).toThrow(
    refusal(cause),
  );
});
