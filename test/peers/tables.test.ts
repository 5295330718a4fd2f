import { expect, test } from "vitest";
import { bitprobe, run } from "../support/cli";

const shell = (command: string, input?: string) => run("bash", ["-c", command], { input }).stdout;
const labelled = (lines: string) => shell("nauty-labelg -q | sort", lines);
const rowsOf = (args: string[], input?: string) =>
  JSON.parse(bitprobe(["table", ...args, "--json"], { input }).stdout).rows;

test("a table counts as countg does, on its own graphs and on those of geng", () => {
  const input = shell("nauty-geng -qc 8");
  const theirs = [...shell("nauty-countg -q --Z", input).matchAll(/(\d+) graphs? : diameter=(\d+)/g)];
  const expected = theirs.map(([, count, at]) => ({ at: Number(at), count: Number(count), complete: true }));
  expect(expected).toHaveLength(7);
  expect(rowsOf(["--by", "diameter", "--given", "connected", "--min-vertices", "8"])).toMatchObject(expected);
  expect(rowsOf(["--by", "diameter", "--graphs", "-"], input)).toMatchObject(expected);
});

test("the extremal graphs are those of geng, which has none with an edge more", () => {
  const [{ value, graphs }] = rowsOf([
    "--max",
    "edges",
    "--given",
    'not hasSubgraph("C4")',
    "--min-vertices",
    "12",
    "--all",
  ]);
  expect(labelled(`${graphs.join("\n")}\n`)).toBe(labelled(shell(`nauty-geng -qf 12 ${value}:66`)));
});

test("graphs --given lists and filters as pickg does", () => {
  const input = shell("nauty-geng -q 8");
  const theirs = shell("nauty-pickg -q -k3 -h:3 -d2:", input);
  const given = ["--given", "cliqueNumber == 3 and independenceNumber <= 3", "--min-degree", "2"];
  expect(theirs).not.toBe("");
  expect(bitprobe(["graphs", "--graphs", "-", ...given], { input }).stdout).toBe(theirs);
  expect(labelled(bitprobe(["graphs", "--vertices", "8", ...given]).stdout)).toBe(labelled(theirs));
});
