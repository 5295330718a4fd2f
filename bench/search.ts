import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BITPROBE, type Measured, printTable, RUNS, sideBySide } from "./measure";
import { raceGenreg } from "./regular";
import { QUESTIONS, type Question } from "./support/questions";

const CUT_OFF = Number(process.env.BENCH_CUT_OFF ?? 25);
/** An easier question measures little but the start of Node. */
const HARD = 0.5;
const ONLY = new RegExp(process.env.BENCH_ONLY ?? "");

/** The median run. A slow command is run once. */
function measured(command: string): Measured {
  const runs = sideBySide([command], 1);
  while (runs.length < RUNS && runs[0].seconds < 1) runs.push(...sideBySide([command], 1));
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

const named = ({ name, vertices, exists }: Question): string =>
  `${name}, ${vertices} vertices: ${exists ? "some" : "none"}`;

function expectAnswer(question: Question, who: string, found: boolean): void {
  if (found !== question.exists) throw new Error(`${named(question)}: ${who} gives the wrong answer`);
}

/** Like SMS, it stops at the first graph. */
function bitprobe(question: Question): Measured & { isCutOff: boolean } {
  const { ours, vertices } = question;
  const flags = `--min-vertices ${vertices} --minimise 0 --timeout ${CUT_OFF} --json`;
  const ran = measured(`${BITPROBE} conjecture ${ours} ${flags} || true`);
  const { verdict, reason } = JSON.parse(ran.output).claims[0];
  const isCutOff = verdict === "unknown";
  if (isCutOff && !reason.includes("cut short")) throw new Error(`${named(question)}: ${reason}`);
  if (!isCutOff) expectAnswer(question, "bitprobe", verdict === "refuted");
  return { ...ran, isCutOff };
}

/** The time that pysms takes to write the clauses is not counted. */
function sms(question: Question): Measured & { isCutOff: boolean } {
  const { vertices, builder, smsg = "" } = question;
  sideBySide([`python3 -m pysms.graph_builder -v ${vertices} ${builder} --no-solve --cnf-file question.cnf`], 1);
  const ran = measured(`timeout ${CUT_OFF} smsg -v ${vertices} ${smsg} --dimacs question.cnf || true`);
  const isCutOff = ran.seconds >= CUT_OFF;
  if (!isCutOff && !/Result: [12]0/.test(ran.output)) throw new Error(`${named(question)}: smsg gives no answer`);
  if (!isCutOff) expectAnswer(question, "SMS", ran.output.includes("Result: 10"));
  return { ...ran, isCutOff };
}

function sumUp(which: string, races: readonly { readonly ratio: number }[]): void {
  if (races.length === 0) return;
  const ratios = races.map(({ ratio }) => ratio);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const [shown, worst] = [mean, Math.max(...ratios)].map((ratio) => Number(ratio.toPrecision(2)));
  console.log(`\nOurs / smsg on the ${races.length} questions that ${which}: geometric mean ${shown}, worst ${worst}.`);
}

function raceSms(): void {
  const hasSms =
    spawnSync("smsg", ["--help"]).status === 0 && spawnSync("python3", ["-c", "import pysms"]).status === 0;
  if (!hasSms) console.log("\nsmsg is not on the PATH, or Python lacks pysms, so the questions are put with no race.");
  const races = QUESTIONS.filter((question) => ONLY.test(named(question))).map((question) => {
    const [ours, theirs] = [bitprobe(question), hasSms ? sms(question) : undefined];
    const cutOff = [ours.isCutOff && "ours", theirs?.isCutOff && "smsg"].filter(Boolean).join(" and ");
    return { name: named(question), ours, theirs, cutOff, ratio: ours.seconds / (theirs?.seconds ?? Number.NaN) };
  });
  printTable(
    `Is there such a graph? Ours uses every core, and smsg one. Each is cut off at ${CUT_OFF} s`,
    races.map(({ name, ours, theirs, cutOff, ratio }) => ({
      question: name,
      "ours (s)": ours.seconds,
      ...(theirs && { "smsg (s)": theirs.seconds, "ours / smsg": cutOff ? "" : ratio }),
      "cut off": cutOff,
      "our MB": Math.round(ours.megabytes),
    })),
  );
  const finished = races.filter(({ theirs, cutOff }) => theirs && !cutOff);
  sumUp("both finish", finished);
  sumUp(
    `both finish, and that take smsg ${HARD} s or more`,
    finished.filter(({ theirs }) => theirs && theirs.seconds >= HARD),
  );
  for (const { name, cutOff } of races) if (cutOff) console.log(`Cut off (${cutOff}): ${name}`);
}

const folder = mkdtempSync(join(tmpdir(), "bitprobe-"));
process.chdir(folder);
try {
  raceSms();
  if (!process.env.BENCH_ONLY) raceGenreg();
} finally {
  rmSync(folder, { recursive: true });
}
