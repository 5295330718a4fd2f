import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderFindings, withFirstScreen } from "../../scripts/findings";
import { claimsOf } from "../support/check";
import { bitprobe, root, scratch } from "../support/cli";

const filesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

// One test, because the default run is the slowest thing here and everything below is read off it.
test("the default run gives every verdict as expected, and the committed files are its own", () => {
  const cwd = scratch();
  const { status, stdout, stderr } = bitprobe(["check", "--out", "out", "--save-witnesses", "found"], {
    cwd,
    env: { COLUMNS: "" },
  });
  const { claims } = JSON.parse(readFileSync(join(cwd, "out/results.json"), "utf8"));
  const byId = Object.fromEntries(claims.map((claim) => [claim.id, claim]));
  expect(claims.filter((claim) => claim.asExpected !== true || claim.error).map(({ id }) => id)).toEqual([]);
  expect(status).toBe(0);

  const lines = (stdout + stderr).trimEnd().split("\n");
  expect(lines.length).toBeLessThanOrEqual(36); // npm start adds four
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  const readme = readFileSync(join(root, "README.md"), "utf8");
  expect(readme, "run npm run counterexamples").toBe(withFirstScreen(readme, stdout));
  expect(readme).toContain(lines[0]);
  expect(lines.at(-1)).toBe("The report is in out/report.html");
  const report = readFileSync(join(cwd, "out/report.html"), "utf8");
  // No Markdown is left in the prose. In graph6, to copy or to save, a backtick is a digit.
  expect(report.replace(/href='data:[^']*'|<code class="copy">[^<]*/g, "").match(/.{0,40}`/g)).toBeNull();
  expect(report.match(/<article /g)).toHaveLength(claims.length);

  const inCoq = claims.filter(({ seeAlso }) => /^Coq .*this run did not replay/.test(seeAlso));
  expect(inCoq.map(({ id }) => id)).toEqual([
    "safe-orientation",
    "safe-orientation-sharp",
    "classical-scheme",
    "xor-one-query",
    "grid-scheme",
    "cube-scheme-repaired",
    "grid-cube-space",
    "phase-oracle-read-repaired",
    "word-one-query",
    "words-explicit",
    "words-explicit-space",
  ]);
  for (const { seeAlso } of inCoq) expect(report).toContain(seeAlso);

  expect(byId["safe-orientation"]).toMatchObject({ graphs: 10_989, cases: 5_078_068 });
  expect(byId["constructive-orientation"]).toMatchObject({ graphs: 10_989, cases: 5_078_068, evaluated: 5_078_068 });
  expect(Object.values(byId["constructive-orientation"].parts[0].counts)).not.toContain(0);
  expect(byId["engines-agree"].parts.map(({ evaluated }) => evaluated)).toEqual([1 + 3 + 15 + 163 + 3275, 49_597]);
  expect(byId.tightness.witnesses.slice(0, 5).map(({ certificate }) => certificate.facts.green)).toEqual([
    4, 5, 7, 8, 10,
  ]);
  expect(claims.filter((claim) => claim.verdict === "refuted" && !claim.finding).map(({ id }) => id)).toEqual([]);
  expect(claimsOf(["list"]).claims.map(({ id }) => id)).toEqual(Object.keys(byId));

  expect(filesIn(join(root, "counterexamples")), "run npm run counterexamples").toEqual(filesIn(join(cwd, "found")));
  expect(readFileSync(join(root, "docs/findings.md"), "utf8")).toBe(renderFindings(claims));
}, 600_000);

test("verify accepts every committed counterexample", () => {
  const names = readdirSync(join(root, "counterexamples")).filter((name) => name.endsWith(".json"));
  const { status, stdout } = bitprobe(["verify", "--json", ...names], { cwd: join(root, "counterexamples") });
  expect(
    JSON.parse(stdout)
      .files.filter(({ valid }) => valid)
      .map(({ file }) => file),
  ).toEqual(names);
  expect(status).toBe(0);
});
