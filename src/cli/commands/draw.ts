import { existsSync, readFileSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../../base/errors";
import { refuseOverInput, writeAtomically } from "../../base/files";
import { type ReadOptions, readGraphs } from "../../formats/read";
import { adviceOn, knownGraph, PROPER_NAMES } from "../../formula/named/table";
import { certificateOn } from "../../graph/certify";
import type { ColouredGraph } from "../../graph/graph";
import { knownGraphIn, namedGraph } from "../../graph/named/names";
import { wrap } from "../../report/wrap";
import { CERTIFICATE_FORMAT, type Certificate } from "../../verify/certificate";
import { verifyCertificate } from "../../verify/verify";
import { example } from "../arguments";
import { BARE_HELP, type PictureFile, parsePictureFile, pictureText } from "../draw";
import { withInputOptions } from "../input";
import { print, tell } from "../output";

interface Options extends ReadOptions {
  readonly out: PictureFile;
  readonly bare?: boolean;
}

/** Whatever else the file is, the readers of graphs say what is wrong with it. */
function certificateIn(file: string): Certificate | undefined {
  if (!/\.json$/i.test(file)) return undefined;
  try {
    const json = JSON.parse(readFileSync(file, "utf8"));
    return json.format === CERTIFICATE_FORMAT ? json : undefined;
  } catch {
    return undefined;
  }
}

async function firstGraphIn(source: string, options: ReadOptions): Promise<ColouredGraph> {
  if (source !== "-" && !existsSync(source)) {
    if (knownGraph(source)) return { graph: namedGraph(source), green: [] };
    throw new InputError(`${source} is neither a file nor the name of a graph; ${adviceOn(source)}`);
  }
  let first: ColouredGraph | undefined;
  for await (const coloured of readGraphs(source, options)) {
    if (first) {
      tell("only the first graph is drawn");
      break;
    }
    first = coloured;
  }
  if (!first) throw new InputError(`${source} holds no graph`);
  return first;
}

async function draw(source: string, { out, bare, ...reading }: Options): Promise<void> {
  refuseOverInput(out.path, [source]);
  const saved = certificateIn(source);
  const checked = saved && verifyCertificate(saved);
  if (checked && !checked.valid) throw new InputError(`${source}: the certificate is not valid: ${checked.reason}`);
  const certificate = saved ?? certificateOn(await firstGraphIn(source, reading), "graph");
  writeAtomically(out.path, await pictureText(certificate, out, bare));
  const known = knownGraphIn(certificate);
  if (known) await print(`This is ${known.title}.`);
}

export function define(command: Command): void {
  withInputOptions(command)
    .description("draw a graph or a certificate, and name the graph if it is known")
    .argument("<source>", "a file of graphs, a certificate, or a name such as Petersen; - is standard input")
    .requiredOption("-o, --out <file>", "the picture: .svg, .dot or .tex (TikZ)", parsePictureFile)
    .option("--bare", BARE_HELP)
    .addHelpText(
      "after",
      ["\nNames, besides families such as K3,3, C5 and GP(7,2):", ...wrap(PROPER_NAMES.join(", "), "  ", 80)].join(
        "\n",
      ),
    )
    .addHelpText(
      "after",
      example("bitprobe draw Petersen --out petersen.svg", "bitprobe draw counterexample.json --bare --out figure.tex"),
    )
    .action(draw);
}
