import { InputError, messageOf } from "../base/errors";
import { graphFromJson } from "./json-graph";
import { checkLength } from "./limits";
import { type Emit, LineError, located, type Parser } from "./parser";

const MAX_DEPTH = 1000;

/** JSON documents one after another, each on one line or on many. A document is a graph or a list of graphs. */
export function jsonParser(emit: Emit): Parser {
  let lines: string[] = [];
  let length = 0;
  let first = 0;
  let depth = 0;

  const finish = (): void => {
    const document = parsed(lines.join("\n"), first);
    lines = [];
    length = 0;
    try {
      for (const item of Array.isArray(document) ? document : [document]) emit(graphFromJson(item));
    } catch (error) {
      throw located(error, first);
    }
  };

  return {
    line(line, number) {
      if (lines.length === 0) {
        if (/^\s*(#|$)/.test(line)) return;
        first = number;
      }
      lines.push(line);
      length += line.length + 1;
      checkLength(length, "document");
      depth = depthAfter(line, depth);
      if (depth <= 0) finish();
    },
    end() {
      if (lines.length > 0) finish();
    },
  };
}

/** How many brackets are open after the line. A string never spans lines, so one that is left open ends the document. */
function depthAfter(line: string, before: number): number {
  let depth = before;
  let inString = false;
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_DEPTH) {
      throw new InputError("this JSON is nested too deeply to be a graph");
    }
  }
  return inString ? 0 : depth;
}

function parsed(text: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = Number(/at position (\d+)/.exec(message)?.[1] ?? (/end of JSON/.test(message) ? text.length : 0));
    const cause = message.replace(/( in JSON)? at position.*| is not valid JSON$/s, "").replace(/\s+/g, " ");
    throw new LineError(firstLine + text.slice(0, position).split("\n").length - 1, `invalid JSON: ${cause}`);
  }
}
