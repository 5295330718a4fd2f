import { extname } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { writeAtomically } from "../base/files";
import type { Picture } from "../report/picture/picture";
import type { Certificate } from "../verify/certificate";

/** Loaded on demand, so that a command that draws nothing starts no slower. */
const WRITERS = new Map<string, () => (picture: Picture) => string>([
  [".svg", () => (require("../report/picture/svg") as typeof import("../report/picture/svg")).toSvg],
  [".dot", () => (require("../report/picture/dot") as typeof import("../report/picture/dot")).toDot],
  [".tex", () => (require("../report/picture/tikz") as typeof import("../report/picture/tikz")).toTikz],
]);

/** The parsed value of `--draw`: writes the picture of a valid certificate to the file that was named. */
export type Draw = (certificate: Certificate) => Promise<void>;

function parseDraw(file: string): Draw {
  const writer = WRITERS.get(extname(file).toLowerCase());
  if (!writer) throw new InvalidArgumentError("Expected a file name that ends in .svg, .dot or .tex.");
  return async (certificate) => {
    const { pictureOf } = require("../report/picture/picture") as typeof import("../report/picture/picture");
    writeAtomically(file, writer()(await pictureOf(certificate)));
  };
}

export function drawOption(what: string): Option {
  return new Option("--draw <file>", `draw ${what} as .svg, .dot or .tex (TikZ)`).argParser(parseDraw);
}
