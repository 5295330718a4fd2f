import { InputError } from "../../base/errors";
import { isCaption, LineError, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";
import { dictionaryEntries } from "./python-dictionary";

/** A flat dictionary, a string, a call such as `array(`, a word, or any other sign but a separator. */
const TOKEN = /\{\s*(?:['"]\w+['"]\s*:[^{}]*)?\}|'[^']*'|".*?(?<!\\)"|[A-Za-z][\w.]*\(|[^\s,;[\](){}'"#]+|[^\s,;]/g;
const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const MAX_DEPTH = 20;

interface Item {
  /** A name without its quotes, or a dictionary. */
  readonly text: string;
  readonly written: string;
  /** The members of a tuple, which is a name if it turns out to be the end of an edge. */
  readonly members?: readonly Item[];
}

interface Group {
  /** A bracket, or a call with its bracket. */
  readonly opening: string;
  readonly line: number;
  readonly items: Item[];
  /** Whether edges, or lists of edges, have been found in it. */
  holds?: "edges" | "lists";
}

/** Follows the brackets. A list of edges is a graph, and so are all the edges that stand in no list. */
class Lists {
  readonly open: Group[] = [];
  #builder: GraphBuilder;
  readonly #top: Group = { opening: "", line: 0, items: [] };

  constructor(private readonly intake: Intake) {
    this.#builder = new GraphBuilder(intake);
  }

  add(item: Item): void {
    const group = this.open.at(-1);
    if (group === undefined) throw new InputError(`expected a pair such as (0, 1), not ${shown(item.written)}`);
    if (group.items.push(item) > 100 || group.holds) throw notAnEdge(group);
  }

  close(closing: string): void {
    const group = this.open.pop();
    if (group === undefined || CLOSING[group.opening.slice(-1)] !== closing)
      throw new InputError(`this ${shown(closing)} closes nothing`);
    const parent = this.open.at(-1) ?? this.#top;
    const { opening, items, holds } = group;
    if (opening.length > 1) {
      // A call changes nothing: np.int64(3) is 3, and EdgeView([…]) is its list.
      if (items.length > 1) throw notAnEdge(group);
      if (items.length === 1) this.add(items[0]);
      if (holds) this.#mark(parent, holds);
    } else if (items.length === 0) {
      this.#mark(parent, "lists");
      if (holds !== "lists") this.#emit();
    } else if (opening === "(" && parent.opening === "(" && !parent.holds && parent.items.length < 2) {
      const written = `(${items.map((item) => item.written).join(", ")})`;
      parent.items.push({ text: written, written, members: items });
    } else {
      // A third tuple shows that the two before it were edges, and not the ends of one.
      if (parent.items.every(({ members }) => members))
        for (const { members = [] } of parent.items.splice(0)) this.#edge({ ...group, items: [...members] });
      this.#mark(parent, "edges");
      this.#edge(group);
    }
  }

  end(): void {
    const group = this.open.at(-1);
    if (group) throw new LineError(group.line, `this ${shown(group.opening)} is never closed`);
    if (this.#top.holds === "edges") this.#emit();
  }

  #mark(group: Group, holds: "edges" | "lists"): void {
    if (group.items.length > 0 || (group.holds ?? holds) !== holds)
      throw new InputError("names, pairs and lists of pairs stand side by side here");
    group.holds = holds;
  }

  #edge(group: Group): void {
    const [u, v, third, ...more] = group.items.map(({ text }) => text);
    if (v === undefined || more.length > 0 || /^[-\d.]+$/.test(third ?? "")) throw notAnEdge(group);
    const { colours } = this.intake;
    const green =
      third?.[0] === "{" ? colours.isGreen(dictionaryEntries(third)) : third !== "None" && colours.isGreenWord(third);
    this.#builder.edge(this.#builder.vertex(u), this.#builder.vertex(v), green, group.line);
  }

  #emit(): void {
    this.#builder.emit();
    this.#builder = new GraphBuilder(this.intake);
  }
}

function unquoted(token: string): string {
  const unescaped = (_: string, code?: string, sign?: string): string =>
    sign ?? String.fromCharCode(Number(`0x${code}`));
  return /^["']/.test(token) ? token.slice(1, -1).replace(/\\(?:u([\da-fA-F]{4})|(["\\]))/g, unescaped) : token;
}

function notAnEdge({ items }: Group): InputError {
  const text = items.map(({ written }) => written).join(", ");
  return new InputError(`${shown(text)} is not an edge: expected two names, and perhaps a colour`);
}

/** Lists as Python, Sage, GAP and JSON print them: `[(0, 1), (1, 2)]`, `[[0, 1], [1, 2]]`, or a pair a line. */
export function pairsParser(intake: Intake): Parser {
  const lists = new Lists(intake);
  return {
    line(line, number) {
      const isOutside = lists.open.length === 0;
      if (isOutside && !/[[({]/.test(line) && isCaption(line.trim())) return;
      for (const [token] of (isOutside ? line.replace(/^\s*\w+\s*(:?=|:)/, "") : line).matchAll(TOKEN)) {
        if (token === "#") return;
        if (/^(['"]|\.\.\.|[^'"{]*(:|->|--).*)$/.test(token))
          throw new InputError(`${shown(token)} has no place in a list of pairs`);
        if (/^[)\]}]$/.test(token)) lists.close(token);
        else if (!/^([[{]|[\w.]*\()$/.test(token)) lists.add({ text: unquoted(token), written: token });
        else if (lists.open.push({ opening: token, line: number, items: [] }) > MAX_DEPTH)
          throw new InputError("these lists are nested too deeply to be a graph");
      }
    },
    end: () => lists.end(),
  };
}
