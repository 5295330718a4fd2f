import { expect, test } from "vitest";
import { certificateOn } from "../../src/graph/certify";
import { namedGraph } from "../../src/graph/named/names";
import { theta } from "../../src/graph/subdivision";
import { certifyByTwoSat } from "../../src/paper/orientation/certified";
import { PORTRAYALS } from "../../src/paper/report/portrayals";
import { pictureFile } from "../../src/report/picture/files";
import { escapeTex } from "../../src/report/picture/tex";
import { allGreen, hostile, lcf } from "../report/support";
import { run, scratch } from "../support/cli";

/** The log of compiling main.tex, which must give one page with nothing missing or too wide. */
function compile(files: Record<string, string>) {
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main.tex"];
  const cwd = scratch({ ...files, "x.tex": "\\errmessage{a name was run}" });
  const { status, stdout } = run("pdflatex", flags, { cwd, env: { max_print_line: "1000" } });
  expect(status, stdout).toBe(0);
  expect(stdout).toContain("main.pdf (1 page");
  expect(stdout).not.toMatch(/Overfull|Missing character|Warning|\\end occurred/);
  return stdout;
}

test.each([
  ["hostile names", hostile],
  ["girth 24", allGreen(theta([12, 12, 12]))],
])("the picture with %s compiles by itself", async (_, certificate) => {
  compile({ "main.tex": `\\tracinglostchars=2\n${await pictureFile(certificate, ".tex", PORTRAYALS)}` });
});

test.each([
  ["Möbius–Kantor", false],
  ["Grötzsch", true],
  ["Foster", true],
])("the %s graph compiles by itself (bare: %s)", async (name, bare) => {
  const certificate = certificateOn({ graph: namedGraph(name), green: [] }, "graph");
  const file = await pictureFile(certificate, ".tex", PORTRAYALS, { bare });
  expect(file.includes("{The ")).toBe(!bare);
  compile({ "main.tex": `\\tracinglostchars=2\n${file}` });
});

test("a paper can input the file, or hold a copy of the picture, and goes on after it", async () => {
  const file = await pictureFile(certifyByTwoSat({ graph: lcf(6, [3]), green: [0] }), ".tex", PORTRAYALS);
  const copy = /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s.exec(file)?.[0];
  const characters = String.fromCodePoint(...Array.from({ length: 0x3b0 }, (_, i) => i + 32)).replace(/\p{Cc}/gu, "");
  const main = `\\documentclass{article}\\usepackage{tikz}\\tracinglostchars=2\\begin{document}
\\begin{figure}[ht]\\input{picture}\\caption{One}\\end{figure}
${copy}
\\setbox0\\hbox{${escapeTex(characters)}}\\typeout{the paper goes on}\\end{document}`;
  expect(compile({ "main.tex": main, "picture.tex": file })).toContain("the paper goes on");
});
