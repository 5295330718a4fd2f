import { Argument, type Command, Option } from "commander";
import { EXIT } from "../../base/errors";
import { checkSize, MAX_VERTICES } from "../../base/limits";
import { grouped } from "../../base/text";
import { formatImplicitGraph, OUTPUT_FORMATS, type OutputFormat } from "../../formats/write";
import {
  FAMILY_NAMES,
  type Family,
  type FamilyName,
  familyGirth,
  familyGraph,
  familyTitle,
  MAX_RANDOM_SIZE,
  parseFamily,
} from "../../graph/families";
import { drawEdgeCount } from "../../graph/families/random";
import type { Graph } from "../../graph/graph";
import { type IndexedGraph, inMemory } from "../../graph/indexed";
import { components, degrees, isBipartite } from "../../graph/properties";
import { someViolation } from "../../graph/sparsity";
import { example, integer } from "../arguments";
import { print, printJson, write } from "../output";

/** The α of the quantum adaptive scheme. */
const ALPHA = 5 / 4;

interface Parameters {
  readonly k?: number;
  readonly vertices?: number;
  readonly edges?: number;
  readonly seed?: number;
}

interface Options extends Parameters {
  readonly format?: OutputFormat;
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly sparsity?: number;
}

interface Sparsity {
  readonly k: number;
  readonly alpha: number;
  readonly violation: string[] | null;
}

export function define(command: Command): void {
  command
    .description("write or measure a graph of high girth or low local density")
    .addArgument(new Argument("<name>", "the family").choices(FAMILY_NAMES))
    .option(
      "--k <K>",
      "wenger, luw: coordinates; complete-bipartite: K a side; theta: three paths of length K",
      integer(1, MAX_VERTICES),
    )
    .option("--q <Q>", "wenger, benson, luw: the order of the field, a prime power", integer(0))
    .option("--left <A>", "complete-bipartite: the vertices on one side", integer(1, MAX_VERTICES))
    .option("--right <B>", "complete-bipartite: the vertices on the other", integer(1, MAX_VERTICES))
    .option("--lengths <A,B,…>", "theta: the length of each path", (text) => text.split(",").map(integer(1)))
    .option("--vertices <N>", "locally-sparse: the number of vertices", integer(1, MAX_RANDOM_SIZE))
    .option("--edges <M>", "locally-sparse: the number of edges (default: drawn as in the paper)", integer(0))
    .option("--degree <D>", "random-lift: the degree of every vertex", integer(1))
    .option("--fibre <H>", "random-lift: the copies of each vertex of K(D, D), a square", integer(1))
    .option("--seed <N>", "locally-sparse, random-lift: fixes the random choices (default: 0)", integer(0))
    .option("--sparsity <K>", "check (K, 5/4)-local sparsity (default for locally-sparse: 4N^(1/6))", integer(0))
    .addOption(new Option("--format <format>", "the format to write (default: graph6)").choices(OUTPUT_FORMATS))
    .addOption(new Option("--stats", "measure size, degrees and girth instead of writing").conflicts("format"))
    .addOption(new Option("--json", "write the graph, or what is measured, as JSON").conflicts("format"))
    .addHelpText("after", example("bitprobe family benson --q 3 --stats"))
    .action(run);
}

async function run(name: FamilyName, { format, json, stats, sparsity, ...given }: Options): Promise<void> {
  const family = parseFamily({ family: name, ...completed(name, given) });
  const graph = familyGraph(family);
  const k = sparsity ?? (family.family === "locally-sparse" ? sparsityOfLemma(family.vertices) : undefined);
  let checked: Sparsity | undefined;
  if (stats || k !== undefined) {
    checkSize(graph.vertexCount, graph.edgeCount);
    const held = inMemory(graph);
    if (k !== undefined) checked = { k, alpha: ALPHA, violation: someViolation(held, k, ALPHA)?.map(String) ?? null };
    if (checked?.violation) process.exitCode = EXIT.no;
    if (stats) return printStats(family, held, checked, json);
  }
  await stream(graph, format ?? (json ? "json" : "graph6"));
  if (checked?.violation) process.stderr.write(`bitprobe: ${inWords(checked)}\n`);
}

/** Fills in the shorthands and defaults. Whatever is still wrong, parseFamily names. */
function completed(name: FamilyName, given: Parameters): object {
  const { k, vertices, seed = 0 } = given;
  const onlyK = k !== undefined && Object.keys(given).length === 1;
  if (name === "complete-bipartite" && onlyK) return { left: k, right: k };
  if (name === "theta" && onlyK) return { lengths: [k, k, k] };
  if (name === "random-lift") return { ...given, seed };
  if (name !== "locally-sparse" || vertices === undefined) return given;
  return { ...given, seed, edges: given.edges ?? drawEdgeCount(vertices, seed) };
}

/** ⌊4N^(1/6)⌋, without a root that could round down at a sixth power. */
function sparsityOfLemma(vertices: number): number {
  let k = 4;
  while ((k + 1) ** 6 <= 4 ** 6 * vertices) k++;
  return k;
}

async function stream(graph: IndexedGraph, format: OutputFormat): Promise<void> {
  function* neighbours(v: number): Generator<number> {
    for (let i = 0; i < graph.degree(v); i++) {
      const e = graph.edgeAt(v, i);
      yield graph.end(e, 0) + graph.end(e, 1) - v;
    }
  }
  const { vertexCount, edgeCount } = graph;
  for (const piece of formatImplicitGraph({ vertexCount, edgeCount, neighbours }, format)) await write(piece);
}

function printStats(family: Family, graph: Graph, sparsity: Sparsity | undefined, json = false): Promise<void> {
  const { atLeast, source } = familyGirth(family);
  const all = degrees(graph);
  const measured = {
    vertices: graph.vertexCount,
    edges: graph.edgeCount,
    minDegree: all.reduce((a, b) => Math.min(a, b)),
    maxDegree: all.reduce((a, b) => Math.max(a, b)),
    components: components(graph).length,
    bipartite: isBipartite(graph),
    girth: graph.girth,
  };
  // JSON writes the infinite girth of a forest as null.
  if (json) return printJson({ parameters: family, ...measured, guaranteedGirth: atLeast, sparsity });
  const { vertices, edges, minDegree, maxDegree, girth } = measured;
  const lines = [
    familyTitle(family),
    `vertices    ${grouped(vertices)}`,
    `edges       ${grouped(edges)}`,
    `degree      ${grouped(minDegree)}${maxDegree > minDegree ? ` to ${grouped(maxDegree)}` : ""}`,
    `components  ${grouped(measured.components)}`,
    `bipartite   ${measured.bipartite ? "yes" : "no"}`,
    `girth       ${girth === Infinity ? "none (a forest)" : `${girth} (at least ${atLeast}: ${source})`}`,
  ];
  return print([...lines, ...(sparsity ? [inWords(sparsity)] : [])].join("\n"));
}

function inWords({ k, violation }: Sparsity): string {
  const property = `(${k}, 5/4)-locally sparse`;
  return violation ? `not ${property}: vertices ${violation.join(", ")} induce too many edges` : property;
}
