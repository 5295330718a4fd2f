import type { Command } from "commander";
import { builtInClaims } from "../../load/select";
import { cited, plain } from "../../paper/report/places";
import { wrap } from "../../report/wrap";
import { example } from "../arguments";
import { print, printJson } from "../output";
import { terminal } from "../terminal";

function list({ json }: { json?: boolean }): Promise<void> {
  const claims = builtInClaims().map(({ id, statement, source, expected = "holds" }) => ({
    id,
    statement,
    source,
    expected,
  }));
  if (json) return printJson({ claims });
  const width = Math.max(...claims.map(({ id }) => id.length)) + 2;
  const lines = claims.flatMap(({ id, statement, source }) =>
    wrap(`${plain(statement ?? "")} [${cited(source ?? "")}]`, id.padEnd(width), terminal().columns),
  );
  return print(lines.join("\n"));
}

export function define(command: Command): void {
  command
    .description("list the built-in claims, which are about the paper")
    .option("--json", "write one JSON document")
    .addHelpText("after", example("bitprobe list"))
    .action(list);
}
