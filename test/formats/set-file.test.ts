import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSetFile, type SetFormat } from "../../src/formats/read/numbers";
import { bitprobe } from "../support/cli";

async function read(input: string | Uint8Array, format?: SetFormat) {
  const warnings: string[] = [];
  const options = { format, universe: 1_000_000 };
  return { set: await parseSetFile([Buffer.from(input)], "in", options, (line) => warnings.push(line)), warnings };
}

test.each([
  ['"3","17"', [3, 17]],
  ['sep=;\n" 3";"";17 # why\n#17 is prime\n', [3, 17]],
  ["['3', '17']", [3, 17]],
  ["3 170", [3, 170]],
  ["3.0\n17.0", [3, 17]],
  ['"3.00", 17.', [3, 17]],
  ["3.000000000000000000e+00 1.700000000000000000e+01", [3, 17]],
  ["3, 170\n5;100", [3, 170, 5, 100]],
  ["3,17\n5,100", [3, 17, 5, 100]],
  ["100,200,300", [100, 200, 300]],
  ["######\n# NOTE!\n3", [3]],
])("%j is read without a warning", async (text, set) => {
  for (const input of [text, gzipSync(text)]) expect(await read(input)).toEqual({ set, warnings: [] });
});

test.each([
  ["17\n1,234", [17, 1, 234], [17, 1234]],
  ["17; 1,234", [17, 1, 234], [17, 1234]],
  ["17\n1 234", [17, 1, 234], [17, 1234]],
  ["1\u202f234", [1, 234], [1234]],
  ["3,17,1\u00a0234", [3, 17, 1, 234], [3, 17, 1234]],
  ["17\n1,234.00", [17, 1, 234], [17, 1234]],
  ["1 034", [1, 34], [1034]],
])("%j keeps its reading, with a warning that either flag silences", async (text, list, grouped) => {
  const warning = expect.stringMatching(/^in:\d: .*--set-format list.*--set-format grouped/);
  expect(await read(text)).toEqual({ set: list, warnings: [warning] });
  expect(await read(text, "list")).toEqual({ set: list, warnings: [] });
  expect(await read(text, "grouped")).toEqual({ set: grouped, warnings: [] });
});

test.each(['"1,000",17', "1,000\n17", "1.000;17", "1'000 17"])(
  "%j is refused, with the flag that reads it",
  async (text) => {
    await expect(read(text)).rejects.toThrow("--set-format grouped");
    expect((await read(text, "grouped")).set).toEqual([1000, 17]);
  },
);

test.each(["3,#N/A,17,1234", "3\n#DIV/0!\n17", "3;#WERT!", '3,"#NAME?"', "3\t#NV\t17", "3,#####,17"])(
  "the error cell in %j is refused",
  (text) => expect(read(text)).rejects.toThrow("is an error cell"),
);

test.each(["3.5", "1.23457E+11", "3.0000000000000000001", "1.75e+01"])(
  "%j is no whole number, or has lost digits",
  (text) => expect(read(text)).rejects.toThrow("is not a whole number"),
);

test("any text gives whole numbers or one clean error", async () => {
  const texts = fc.string({ unit: fc.constantFrom(..."0123,;. \n\t\"'#[]{}N/A\u00a0"), maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(texts, fc.constantFrom(undefined, "list", "grouped"), async (text, format) => {
      const outcome = await read(text, format as SetFormat).catch((error) => error);
      if (outcome instanceof Error) expect(String(outcome)).toMatch(/^InputError: in:/);
      else expect(outcome.set.every(Number.isSafeInteger)).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test("store warns on standard error, unless --set-format is given", () => {
  const args = "store --scheme classical --universe 2000 --max-size 3 --set-file - -o set.bits".split(" ");
  const input = "17\n1,234\n";
  expect(bitprobe(args, { input })).toMatchObject({ status: 0, stderr: expect.stringContaining("may be 1234") });
  expect(bitprobe([...args, "--set-format", "grouped"], { input })).toMatchObject({ status: 0, stderr: "" });
});
