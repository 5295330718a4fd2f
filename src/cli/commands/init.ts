import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../base/errors";
import { writeAtomically } from "../../base/files";
import { printable } from "../../base/text";
import { example } from "../arguments";
import { print, printJson } from "../output";

const STARTER = join(__dirname, "../../../../examples/starter.ts");

async function init(file: string, flags: { readonly json?: boolean }): Promise<void> {
  if (!/\.[cm]?ts$/i.test(file)) throw new InputError(`${file}: the name of a spec ends in .ts`);
  if (lstatSync(file, { throwIfNoEntry: false })) throw new InputError(`${file}: exists already; give another name`);
  writeAtomically(file, readFileSync(STARTER));
  await (flags.json ? printJson({ file }) : print(printable(`Wrote ${file}. Check it with: bitprobe check ${file}`)));
}

export function define(command: Command): void {
  command
    .description("write a commented starter spec, for check")
    .argument("[file]", "where to write it", "my-lemma.ts")
    .option("--json", "write {file} as JSON")
    .addHelpText("after", example("bitprobe init && bitprobe check my-lemma.ts"))
    .action(init);
}
