import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { causeOf, EXIT, InputError, messageOf } from "../../base/errors";
import { counted, printable } from "../../base/text";
import { type Verification, verifyCertificate } from "../../verify/verify";
import { example } from "../arguments";
import { print, printJson } from "../output";

async function readText(file: string): Promise<string> {
  try {
    const bytes = await (file === "-" ? buffer(process.stdin) : readFile(file));
    // PowerShell redirects into UTF-16.
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    throw new InputError(`${file}: cannot read: ${causeOf(error)}`);
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A file is one document, or one a line, as `orient --json` writes for several graphs. */
function documentsIn(text: string): { text: string; line: number }[] {
  const lines = text
    .split("\n")
    .flatMap((each, index) => (each.trim() === "" ? [] : [{ text: each, line: index + 1 }]));
  return lines.length > 1 && isJson(lines[0].text) ? lines : [{ text, line: 1 }];
}

function verifyText(file: string, text: string, firstLine: number): Verification {
  try {
    return verifyCertificate(JSON.parse(text));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${file}:${firstLine}: ${error.message}`);
    if (!(error instanceof SyntaxError)) throw error;
    const position = Number(/at position (\d+)/.exec(error.message)?.[1] ?? 0);
    const line = firstLine + text.slice(0, position).split("\n").length - 1;
    const cause = error.message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, "");
    throw new InputError(`${file}:${line}: not JSON: ${cause}`);
  }
}

async function verifyFile(file: string): Promise<Verification> {
  const documents = documentsIn(await readText(file));
  const verdicts = documents.map(({ text, line }) => ({ line, ...verifyText(file, text, line) }));
  if (verdicts.length === 1) return { valid: verdicts[0].valid, reason: verdicts[0].reason };
  const invalid = verdicts.find(({ valid }) => !valid);
  if (invalid) return { valid: false, reason: `line ${invalid.line}: ${invalid.reason}` };
  const reasons = verdicts.map(({ line, reason }) => `Line ${line}: ${reason}`);
  return { valid: true, reason: `${counted(verdicts.length, "certificate")}. ${reasons.join(" ")}` };
}

async function run(paths: string[], { json }: { json?: boolean }): Promise<void> {
  const files: ({ file: string } & Verification)[] = [];
  for (const file of paths) {
    try {
      const { valid, reason } = await verifyFile(file);
      files.push({ file, valid, reason });
      if (!valid) process.exitCode ??= EXIT.no;
      if (!json) await print(printable(valid ? `${file}: valid. ${reason}` : `${file}: invalid: ${reason}`));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      process.exitCode = EXIT.badInput;
      files.push({ file, valid: false, reason: messageOf(error) });
      process.stderr.write(`bitprobe: ${printable(error.message)}\n`);
    }
  }
  if (json) await printJson({ files });
}

export function define(command: Command): void {
  command
    .description("re-check saved certificates, with no solver")
    .argument(
      "<file...>",
      "a certificate, a counterexample, or the JSON output of orient or solve; - is standard input",
    )
    .option("--json", "write JSON")
    .addHelpText("after", example("bitprobe orient graph.txt --json > answer.json", "bitprobe verify answer.json"))
    .action(run);
}
