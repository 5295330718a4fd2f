import type { Viz } from "@viz-js/viz" with { "resolution-mode": "import" };
import { InputError, messageOf } from "../../base/errors";
import { DIRECTED } from "../../base/limits";
import { grouped } from "../../base/text";
import { atLine, LineError, type Parser, shown } from "../text/parser";
import { quoteDot } from "../write/escape";
import { GraphBuilder } from "./builder";
import { type Attribute, isColourKey } from "./colour";
import { dotTokens } from "./dot-tokens";
import type { Intake } from "./intake";

/** Graphviz needs kilobytes for an edge, so it gets a large graph in pieces of about this many tokens. */
const PIECE = 20_000;
/** The most tokens, and the most edges, in a piece that cannot be cut. */
const MAX_PIECE = 2_000_000;
const MAX_DEPTH = 100;
/** Graphviz's parser gives up on a chain of some 2,500 edges, so a chain is cut after this many. */
const MAX_CHAIN = 500;

/** What Graphviz says of a layout that is never made. Any other message means that it did not read the text as written. */
const OF_LAYOUT = /^node .*(has no position|unrecognized)$|^as required by the -n flag|^Warning: no value for width/s;

/** Graphviz forgets names that start with `%`, so those get this before them. */
const KEEP = "\x01";
/** The ends of a last edge, which shows the defaults that the next piece starts with. */
const LAST = "\x02";

interface Output {
  readonly objects: readonly { readonly name: string }[];
  readonly edges: readonly ({ readonly tail: number; readonly head: number } & Record<string, unknown>)[];
  readonly _subgraph_cnt: number;
}

/** One graph. Graphviz parses it; its tokens are followed here only to find where it may be cut, and where it ends. */
class Source {
  readonly #builder: GraphBuilder;
  #tokens: string[] = [];
  #lines: number[] = [];
  #strict = false;
  /** A named subgraph may be opened again, so after one the graph stays in one piece. */
  #hasSubgraph = false;
  #inAttributes = false;
  /** For each open brace, the names seen before it, and those of an operand that waits for it. */
  readonly #braces: { names: number; waiting: number }[] = [];
  /** For each open brace, the edges since its statement was last cut, and the tokens at which it was. */
  readonly #chains: { links: number; cuts: number[] }[] = [];
  /** Enough to bound the edges, since `{a b} -- {c d}` joins all to all. */
  #size = { names: 0, last: 0, waiting: 0, edges: 0 };

  constructor(
    private readonly viz: Viz,
    private readonly intake: Intake,
  ) {
    this.#builder = new GraphBuilder(intake);
  }

  /** True if this token ends the graph, which is then handed over. */
  add(token: string, line: number): boolean {
    const word = token.length < 9 ? token.toLowerCase() : "";
    const previous = this.#tokens.at(-1) ?? "";
    if (this.#braces.length === 0) {
      if (word === "digraph") throw new InputError(DIRECTED);
      if (this.#tokens.length === 0 && word !== "strict" && word !== "graph")
        throw new InputError(`expected "graph {", not ${shown(token)}`);
      this.#strict ||= word === "strict";
    }
    const isName = /^(["<\w.\u0080-\uffff]|-[\d.])/.test(token);
    const goesOn =
      /^(--|[=:+,]|subgraph)$/i.test(previous) || (token === "{" && /^subgraph$/i.test(this.#tokens.at(-2) ?? ""));
    const startsStatement = (isName || token === "{") && !goesOn && !this.#inAttributes;
    const mayCut = this.#braces.length === 1 && !this.#hasSubgraph;
    if (mayCut && startsStatement && this.#tokens.length > PIECE) this.#parse(line);
    // Only colours keep their keys, so that nothing else asks Graphviz for work or changes its answer.
    if (token === "=" && /^["\w]/.test(previous) && !isColourKey(previous.replaceAll('"', "")))
      this.#tokens[this.#tokens.length - 1] = "other";
    if (token === "[" || token === "]") this.#inAttributes = token === "[";
    this.#hasSubgraph ||= word === "subgraph";
    if (!this.#inAttributes) this.#measure(token, isName && word !== "subgraph");
    this.#cutChain(token, startsStatement);
    if (token === "}" && this.#braces.length === 0) {
      this.#parse(line);
      this.#builder.emit(this.#builder.names.map(displayed));
      return true;
    }
    this.#tokens.push(token.replace(/^(["<])%/, previous === "+" ? "$&" : `$1${KEEP}%`));
    if (Math.max(this.#lines.push(line), this.#size.edges) > MAX_PIECE) {
      const limit = `${grouped(MAX_PIECE)} words or edges`;
      throw new InputError(`one statement, or a graph with named subgraphs, is larger than the limit of ${limit}`);
    }
    return false;
  }

  /** `a -- b -- c [x]` becomes `a -- b [x]; b -- c [x]`. The attributes come last, so each cut keeps a place for them. */
  #cutChain(token: string, startsStatement: boolean): void {
    const tokens = this.#tokens;
    if (token === "}") this.#chains.pop();
    if (startsStatement || this.#chains.length === 0) this.#chains.splice(-1, 1, { links: 0, cuts: [] });
    const chain = this.#chains[this.#chains.length - 1];
    if (token === "{") this.#chains.push({ links: 0, cuts: [] });
    if (this.#inAttributes || token === "]") for (const cut of chain.cuts) tokens[cut] += ` ${token}`;
    if (token !== "--" || ++chain.links < MAX_CHAIN || tokens.at(-2) !== "--") return;
    chain.links = 0;
    chain.cuts.push(tokens.length - 1);
    tokens.push(";", tokens[tokens.length - 1]);
    this.#lines.push(this.intake.line, this.intake.line);
  }

  #measure(token: string, isName: boolean): void {
    const size = this.#size;
    if (token === "--") size.waiting = size.last;
    else if (token === "{") {
      if (this.#braces.push({ ...size }) > MAX_DEPTH) throw new InputError("this DOT is nested too deeply");
      size.waiting = 0;
    } else if (token === "}" || (isName && this.#tokens.at(-1)?.toLowerCase() !== "subgraph")) {
      const before = (token === "}" && this.#braces.pop()) || { ...size, names: size.names++ };
      size.last = size.names - before.names;
      size.edges += before.waiting * size.last;
      size.waiting = 0;
    }
  }

  /** Adds the vertices and edges of the tokens so far, and starts a new piece. */
  #parse(line: number): void {
    const [[first], builder, intake] = [this.#lines, this.#builder, this.intake];
    let text = "";
    let at = first;
    for (const [index, token] of this.#tokens.entries()) {
      text += `${this.#lines[index] > at ? `\n#line ${this.#lines[index]}\n` : " "}${token}`;
      at = this.#lines[index];
    }
    text = `#line ${first}\n${text}\n#line ${line}\n"${LAST}" -- "${LAST}"}`;
    const { objects, edges, _subgraph_cnt } = this.#output(text, first);
    // Graphviz does not say what it merges in a strict graph.
    if (this.#strict && (edges.length !== this.#size.edges + 1 || text.includes(",")))
      builder.repeats += this.#output(text.replace(/strict/i, ""), first).edges.length - edges.length;
    const vertices = objects.map(({ name }, index) =>
      index < _subgraph_cnt || name === LAST ? -1 : builder.vertex(name.replace(`${KEEP}%`, "%")),
    );
    let defaults: Attribute[] = [];
    for (const { tail, head, ...attributes } of edges) {
      const colours = Object.entries(attributes as Record<string, string>).filter(
        ([key, value]) => isColourKey(key) && !/^(black|#000000)$/i.test(value),
      );
      const [u, v] = [vertices[tail], vertices[head]];
      atLine(first, () => {
        if (u < 0 && v < 0) defaults = colours;
        else if (u < 0 || v < 0) throw new LineError(line, "invalid DOT: this edge lacks an end");
        else if (this.#strict) builder.edge(u, v, intake.colours.isGreen(colours), first);
        else builder.newEdge(u, v, intake.colours.isGreen(colours), first, '; "strict graph" merges such edges');
      });
    }
    const settings = defaults.map((attribute) => attribute.map(quoteDot).join("="));
    this.#tokens = [`${this.#strict ? "strict " : ""}graph { edge [${settings.join(" ")}];`];
    this.#lines = [line];
    this.#size = { names: 0, last: 0, waiting: 0, edges: 0 };
  }

  /** The engine "nop" stops at the first node that has no position, and the graph is then written as it was parsed. */
  #output(text: string, first: number): Output {
    let result: ReturnType<Viz["render"]>;
    try {
      result = this.viz.render(text, { engine: "nop", format: "dot_json" });
    } catch (error) {
      loading = undefined;
      throw new LineError(first, `Graphviz failed on this DOT, perhaps for lack of memory: ${messageOf(error)}`);
    }
    const { output, errors } = result;
    const message = errors.find((error) => output === undefined || !OF_LAYOUT.test(error.message))?.message;
    if (output !== undefined && message === undefined) return JSON.parse(output.replace(/[^\n -\uffff]/g, escapeJson));
    const cause = (message ?? "Graphviz cannot read it")
      .replace(/ in line \d+( of input)?/, "")
      .replace("memory exhausted", "Graphviz cannot read so long a chain of edges")
      .replaceAll(LAST, "}");
    const line = Number(/ in line (\d+)/.exec(message ?? "")?.[1] ?? first);
    throw new LineError(line, `invalid DOT: ${cause.slice(0, 100)}`);
  }
}

/** Graphviz leaves most control characters raw in its JSON. */
function escapeJson(character: string): string {
  return JSON.stringify(character).slice(1, -1);
}

/** The inverse of `quoteDot`, for a name from which Graphviz has taken the quotes. */
function displayed(id: string): string {
  return id.replace(/\\([\\n])|&amp;(?=#?\w+;)/g, (_, letter?: string) => (letter === "n" ? "\n" : (letter ?? "&")));
}

let loading: Promise<Viz> | undefined;

/** Graphviz's own language, as Graphviz reads it. */
export async function dotParser(intake: Intake): Promise<Parser> {
  loading ??= (require("@viz-js/viz") as { instance(): Promise<Viz> }).instance();
  const viz = await loading;
  let source: Source | undefined;
  const tokens = dotTokens((token, line) => {
    if (source === undefined && token === ";") return;
    source ??= new Source(viz, intake);
    if (source.add(token, line)) source = undefined;
  });
  return {
    line: tokens.line,
    end() {
      tokens.end();
      if (source) throw new InputError('this DOT is cut short: a "}" is missing');
    },
  };
}
