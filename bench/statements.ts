// Published statements, each as a ratio to the time in which nauty counts the graphs on 10 vertices.
// BENCH_ONLY is a pattern for their names.
import { join } from "node:path";
import { BITPROBE, printTable, sideBySide } from "./measure";
import { answerIn, argumentsFor, publishedStatements } from "./support/statements";

const CUT_OFF_SECONDS = 120;

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

const statements = publishedStatements(join(__dirname, "../..")).filter(({ name }) =>
  new RegExp(process.env.BENCH_ONLY ?? "").test(name),
);
// A run that is cut off exits with 3, and still reports.
const commands = statements.map(
  (each) => `${BITPROBE} ${argumentsFor(each).map(quoted).join(" ")} --json --timeout ${CUT_OFF_SECONDS} || (($? % 2))`,
);
const [geng, ...runs] = sideBySide(["nauty-geng -u 10", ...commands]);

const rows = statements.map((statement, i) => {
  const { seconds, megabytes, output } = runs[i];
  const answer = answerIn(JSON.parse(output).claims[0], statement);
  if (answer !== statement.answer) process.exitCode = 1;
  return {
    statement: statement.name,
    vertices: statement.vertices.join(" to "),
    answer: answer === statement.answer ? answer : `${answer === "unknown" ? "CUT OFF" : "WRONG"}: ${answer}`,
    seconds,
    "times geng": seconds / geng.seconds,
    MB: Math.round(megabytes),
  };
});
const mean = Math.exp(rows.reduce((sum, row) => sum + Math.log(row["times geng"]), 0) / rows.length);
printTable(`Published statements, against ${geng.seconds.toPrecision(3)} s for nauty-geng -u 10`, rows);
console.log(`\nThe geometric mean of the ratios is ${mean.toPrecision(2)}.`);
