import { InputError, messageOf } from "../../base/errors";
import { checkLength } from "../../base/limits";
import { atLine, LineError, type Parser, shown } from "../text/parser";
import type { Intake } from "./intake";
import { readJsonGraph } from "./json-graph";

const MAX_DEPTH = 1000;

/** JSON documents one after another, each on one line or on many. A document is a graph or a list of graphs. */
export function jsonParser(intake: Intake): Parser {
  let lines: string[] = [];
  let [length, first, brackets] = [0, 0, 0];
  /** The lines before this have been joined into longer ones, since an array holds only so many. */
  let joined = 0;
  const open: Open = [];

  const finish = (): void => {
    const document = parsed(lines.join("\n"), first);
    [lines, length, brackets, joined] = [[], 0, 0, 0];
    atLine(first, () => {
      for (const item of Array.isArray(document) ? document : [document]) readJsonGraph(item, intake);
    });
  };

  return {
    line(line, number) {
      if (lines.length === 0) {
        if (/^\s*(#|$)/.test(line)) return;
        first = number;
      }
      if (lines.push(line) > joined + 10_000) joined = lines.push(lines.splice(joined).join("\n"));
      length += line.length + 1;
      brackets += follow(line, number, open);
      checkLength(length, "document", brackets);
      if (open.length === 0) finish();
    },
    end() {
      if (lines.length > 0) finish();
    },
  };
}

/** For each open bracket, outermost first: an object's keys so far and whether one comes next, or undefined for a list. */
type Open = ({ keys: Set<string>; awaitsKey: boolean } | undefined)[];

/**
 * Follows the brackets of one line, and refuses a repeated key, whose first value JSON.parse would drop in silence.
 * A string never spans lines, so one that is left open closes everything. Returns how many brackets it opened.
 */
function follow(line: string, number: number, open: Open): number {
  let opened = 0;
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    const object = open.at(-1);
    if (character === "," && object) object.awaitsKey = true;
    else if (character === "]" || character === "}") open.pop();
    else if (character === "[" || character === "{") {
      if (open.length === MAX_DEPTH) throw new InputError("this JSON is nested too deeply to be a graph");
      opened++;
      open.push(character === "{" ? { keys: new Set(), awaitsKey: true } : undefined);
    } else if (character === '"') {
      const start = ++at;
      while (at < line.length && line[at] !== '"') at += line[at] === "\\" ? 2 : 1;
      if (at >= line.length) open.length = 0;
      else if (object?.awaitsKey) {
        const written = line.slice(start, at);
        const key = written.includes("\\") ? String(parsed(`"${written}"`, number)) : written;
        if (object.keys.has(key)) throw new InputError(`the field ${shown(key)} is given twice`);
        object.keys.add(key);
        object.awaitsKey = false;
      }
    }
  }
  return opened;
}

/** JSON.parse would round a whole number above 2⁵³, so that becomes a string first. */
function parsed(written: string, firstLine: number): unknown {
  const quoted = (token: string): string => (/^-?[1-9]\d{15,}$/.test(token) ? `"${token}"` : token);
  const text = /\d{16}/.test(written) ? written.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g, quoted) : written;
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = Number(/at position (\d+)/.exec(message)?.[1] ?? (/end of JSON/.test(message) ? text.length : 0));
    const cause = message.replace(/( in JSON)? at position.*| is not valid JSON$/s, "").replace(/\s+/g, " ");
    throw new LineError(firstLine + text.slice(0, position).split("\n").length - 1, `invalid JSON: ${cause}`);
  }
}
