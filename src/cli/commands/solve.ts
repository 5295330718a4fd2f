import { type Command, Option } from "commander";
import { EXIT, InputError } from "../../base/errors";
import { explainCertificate } from "../../paper/report/portrayals";
import { GRAPH_SCHEMES, solveByZ3, solveDirectly } from "../../paper/schemes/graph-schemes";
import { loadZ3 } from "../../solvers/z3";
import { example, seconds } from "../arguments";
import { printJson } from "../output";
import { printLines } from "../print-lines";
import { readSet, type SetOptions, withSetOptions } from "../set-options";

interface Options extends SetOptions {
  readonly engine: "auto" | "z3";
  readonly timeout?: number;
  readonly json?: boolean;
}

async function run(file: string, options: Options): Promise<void> {
  if (!options.scheme) throw new InputError(`solve needs --scheme: ${Object.keys(GRAPH_SCHEMES).join(", ")}`);
  const scheme = GRAPH_SCHEMES[options.scheme];
  const stored = await readSet(file, options);
  const solution =
    options.engine === "z3"
      ? solveByZ3(await loadZ3(), scheme, stored, options.timeout)
      : solveDirectly(scheme, stored, options.timeout);
  process.exitCode = solution.satisfiable ? EXIT.yes : EXIT.no;
  await (options.json ? printJson(solution) : printLines(explainCertificate(solution.certificate)));
}

export function define(command: Command): void {
  withSetOptions(command)
    .description("decide whether a scheme on a graph can store a set")
    .addOption(
      new Option("--engine <name>", "how to decide; auto uses no outside solver")
        .choices(["auto", "z3"])
        .default("auto"),
    )
    .option("--timeout <seconds>", "how long each search may take", seconds)
    .option("--json", "write JSON")
    .addHelpText("after", example("bitprobe solve graph.txt --scheme classical --columns 2 --element a,b,0 b,c,1"))
    .action(run);
}
