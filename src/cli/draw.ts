import { extname } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { InputError, messageOf } from "../base/errors";
import { refuseOverInput, writeAtomically } from "../base/files";
import { pictureFile } from "../report/picture/files";
import type { Certificate } from "../verify/certificate";
import { tell } from "./output";

const EXTENSIONS = [".svg", ".dot", ".tex"] as const;

export const BARE_HELP = "draw one figure with no caption, as for a paper";

/** A file to draw in, whose name says in which format. */
export interface PictureFile {
  readonly path: string;
  readonly extension: (typeof EXTENSIONS)[number];
}

/** The parsed value of `--draw`: writes the picture of a valid certificate to the file that was named. */
export type Draw = (certificate: Certificate) => Promise<void>;

export function parsePictureFile(path: string): PictureFile {
  const extension = EXTENSIONS.find((each) => each === extname(path).toLowerCase());
  if (!extension) throw new InvalidArgumentError("Expected a file name that ends in .svg, .dot or .tex.");
  return { path, extension };
}

/** Pre: the certificate is valid. */
export function pictureText(certificate: Certificate, { extension }: PictureFile, bare?: boolean): Promise<string> {
  // Loaded only now, so that a command that draws nothing starts no slower.
  const { PORTRAYALS } = require("../paper/report/portrayals") as typeof import("../paper/report/portrayals");
  return pictureFile(certificate, extension, PORTRAYALS, { bare });
}

/** Adds `--draw` and `--bare`. */
export function withDrawOptions(command: Command, what: string): Command {
  let output: string | undefined;
  const parse = (path: string): Draw => {
    output = path;
    const file = parsePictureFile(path);
    return async (certificate) => {
      // The answer is still to be printed, and must not be lost with its picture.
      const text = await pictureText(certificate, file, command.opts().bare).catch((error) =>
        tell(`${path}: the picture could not be drawn: ${messageOf(error)}`),
      );
      if (text) writeAtomically(path, text);
    };
  };
  return command
    .option("--draw <file>", `draw ${what} as .svg, .dot or .tex (TikZ)`, parse)
    .option("--bare", BARE_HELP)
    .hook("preAction", () => {
      if (command.opts().bare && !command.opts().draw) throw new InputError("--bare needs --draw FILE");
      if (output !== undefined) refuseOverInput(output, [...command.args, command.opts().graphs]);
    });
}
