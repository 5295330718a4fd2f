import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { chunksOf, labelOf } from "../../formats/read";
import { parseNumbers } from "../../formats/read/numbers";
import { describeAnswer } from "../../paper/report/structure";
import { decodeFile } from "../../paper/schemes/structure/file";
import type { SchemeName } from "../../paper/schemes/structure/plan";
import { readStructure, type Structure, structureOf } from "../../paper/schemes/structure/structure";
import { example } from "../arguments";
import { printJson } from "../output";
import { printLines } from "../print-lines";

async function structureIn(file: string): Promise<Structure<SchemeName>> {
  return file === "-" ? structureOf(...decodeFile(await buffer(chunksOf(file)), labelOf(file))) : readStructure(file);
}

async function run(file: string, elements: readonly string[], { json }: { readonly json?: boolean }): Promise<void> {
  const asked = elements.flatMap(parseNumbers);
  const answers = asked.map((await structureIn(file)).query);
  await (json ? printJson({ answers }) : printLines(answers.map(describeAnswer)));
}

export function define(command: Command): void {
  command
    .description("answer membership queries from the stored bits alone, and show the probes")
    .argument("<file>", "a file that store wrote; - is standard input")
    .argument("<elements...>", "the elements to ask about")
    .option("--json", "write JSON")
    .addHelpText("after", example("bitprobe query set.bits 3 4"))
    .action(run);
}
