import { InputError } from "../../base/errors";
import { content, type Parser } from "../text/parser";
import { GraphBuilder } from "./builder";
import { isColour } from "./colour";
import type { Intake } from "./intake";
import { dictionaryEntries } from "./python-dictionary";

/** A name in quotes that holds a space, a tuple as Python prints it, or a run of anything but space. */
const FIELD = /"([^"\s]+\s[^"]*)"(?!\S)|(\([^\s(),]+(?:, [^\s(),]+)+\))(?!\S)|\S+/g;

const ADJLIST = "; for networkx's rows of neighbours, pass --input-format adjlist";

/** The fields of a line that has no comment and no outer space. */
export function fieldsOf(text: string): string[] {
  if (!text.includes('"') && !text.includes(", ")) return text.split(/\s+/);
  return Array.from(text.matchAll(FIELD), (match) => match[1] ?? match[0]);
}

/** Whether the fields are a lone name, an edge, or an edge with a colour or a dictionary. */
export function isEdgeListLine(fields: readonly string[]): boolean {
  return fields.length < 3 || fields[2][0] === "{" || (fields.length === 3 && isColour(fields[2]));
}

/** Whether a line is complete as it stands, so that a `%` or `//` along it is a name and starts no remark. */
export function isWholeLine(line: string): boolean {
  return isEdgeListLine(fieldsOf(content(line)));
}

/** Whether a name is rather a piece of some other notation: `[0,`, `a:`, `1;`, `a->b`, `</node>`. */
export function looksLikeSyntax(name: string): boolean {
  if (/^[\w.]*$/.test(name)) return false;
  if (/.[,;:]$|\w\s*(--|<?->|[→↔])\s*\w|^(<?->|-->|=)$|^<(\/|\w+$)|\/>$|^\\[a-z]+[[{]|^\w+\(.*\)\.$/.test(name))
    return true;
  // Brackets need not match in kind, since [0,1) is a name for an interval.
  return name.split(/[[({]/).length !== name.split(/[\])}]/).length;
}

/** The line without its comment, where a `#` starts one only at the start of the line or as a word of its own. */
export function contentWithHashes(line: string): string {
  return line.replace(/^\s*#(?!N\/A\s|[A-Z/\d]+[!?]\s).*|\s#+(\s.*|$)/s, "").trim();
}

interface Options {
  /** The first line is a header or title. */
  readonly header?: boolean;
  readonly hashInNames?: boolean;
  readonly builder?: GraphBuilder;
}

/** `u v`, `u v COLOUR`, a lone name, or networkx's `u v {…}`. No line is taken for a header unasked. */
export function edgeListParser(intake: Intake, options: Options = {}): Parser {
  const { hashInNames, builder = new GraphBuilder(intake) } = options;
  let titles = options.header ? 1 : 0;
  return {
    line(line, number) {
      const text = hashInNames ? contentWithHashes(line) : content(line);
      if (text === "" || titles-- > 0) return;
      const fields = fieldsOf(text);
      const u = builder.vertex(fields[0]);
      if (fields.length === 1) return;
      builder.edge(u, builder.vertex(fields[1]), fields.length > 2 && isGreen(fields, line, intake), number);
    },
    end: builder.emitIfAny,
  };
}

function isGreen(fields: readonly string[], line: string, { colours }: Intake): boolean {
  const [u, v, third] = fields;
  if (third[0] === "{") {
    // Found in the whole line, since a `#` inside the dictionary starts no comment.
    const start = line.indexOf("{", line.indexOf(v, line.indexOf(u) + u.length) + v.length);
    return colours.isGreen(dictionaryEntries(line.slice(start)));
  }
  if (fields.length === 3) return colours.isGreenWord(third, colours.isWord(third) ? "" : adviceOn(fields));
  const advice = `put # before a remark, and quotes round a name with spaces${ADJLIST}`;
  throw new InputError(`expected "u v" or "u v COLOUR", not ${fields.length} fields; ${advice}`);
}

function adviceOn([, second, third]: readonly string[]): string {
  if (/^(-+>?|[–→])$/.test(second)) return '; write an edge as "u v", with nothing between its ends';
  if (Number.isNaN(Number(third))) return ADJLIST;
  return `; to ignore weights, add the header "source target weight"${/^\d+$/.test(third) ? ADJLIST : ""}`;
}
