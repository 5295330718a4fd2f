import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { InputError } from "../../base/errors";
import type { Shard } from "../../base/shard";
import { range } from "../../base/subsets";
import type { ReadOptions } from "../../formats/read";
import { type GraphClass, MAX_GENERATED_VERTICES } from "../../graph/generate";
import { Graph } from "../../graph/graph";
import { example, integer, letOption, repeated } from "../arguments";
import { withInputOptions } from "../input";
import { type Batch, chunksOf, type Form, slicingFor } from "../listing/batch";
import { print, write } from "../output";
import { parseShard } from "../shard";

/** Less work than this is done before a worker has warmed up. */
const WORTH_WORKERS = 1_000_000;
const WORK_PER_BATCH = 50_000;

interface Options extends Partial<Omit<GraphClass, "minGirth" | "hereditary" | "slicing">>, ReadOptions {
  given?: string[];
  let?: string[];
  graphs?: string;
  girth?: number;
  tree?: boolean;
  count?: boolean;
  json?: boolean;
  jobs?: number;
  shard?: Shard;
}

export function define(command: Command): void {
  command
    .description("list one graph from each isomorphism class as graph6, or filter a file of graphs")
    .option(
      "--vertices <N>",
      "the number of vertices; needed unless there is --graphs",
      integer(0, MAX_GENERATED_VERTICES),
    )
    .option("--given <formula>", "only graphs that meet this; may be repeated", repeated)
    .addOption(letOption())
    .option("--graphs <file>", "filter these graphs instead of generating any (- is standard input)")
    .option("--connected", "only connected graphs")
    .option("--tree", "only trees")
    .option("--girth <G>", "only girth at least G, forests included", integer(0))
    .option("--bipartite", "only bipartite graphs")
    .option("--min-degree <D>", "only graphs whose degrees are all at least D", integer(0))
    .option("--max-degree <D>", "only graphs whose degrees are all at most D", integer(0))
    .option("--min-edges <M>", "only graphs with at least M edges", integer(0))
    .option("--max-edges <M>", "only graphs with at most M edges", integer(0))
    .option("--max-clique-number <K>", "only graphs with no clique of more than K vertices", integer(0))
    .option("--max-independence-number <K>", "only graphs with no independent set of more than K vertices", integer(0))
    .option("--count", "print only the number of graphs")
    .option("--json", "print one JSON document")
    .option("--jobs <N>", "the number of cores to use (default: all)", integer(1, 1024))
    .option("--shard <I/N>", "only part I of N, counting from 0", parseShard)
    .addHelpText(
      "after",
      example(
        "bitprobe graphs --vertices 10 --connected --girth 4 --count",
        'bitprobe graphs --vertices 9 --given "planar and not hamiltonian"',
        'nauty-geng 9 | bitprobe graphs --graphs - --given "chromaticNumber > cliqueNumber"',
      ),
    )
    .action(run);
  withInputOptions(command);
}

async function run(options: Options): Promise<void> {
  const {
    given,
    let: lets,
    graphs,
    inputFormat,
    dropLoops,
    girth,
    tree,
    count,
    json,
    jobs = availableParallelism(),
    shard = { index: 0, count: 1 },
    ...rest
  } = options;
  const form = count ? "count" : json ? "json" : "graph6";
  const graphClass = { ...rest, ...(tree ? { connected: true, minGirth: Infinity } : { minGirth: girth }) };
  const { vertices } = graphClass;
  let chunks: Chunks;
  if (graphs === undefined && vertices === undefined)
    throw new InputError("give --vertices N to generate graphs, or --graphs FILE to filter some");
  if (graphs === undefined && !given && !lets)
    chunks = await chunksOfShard({ ...graphClass, vertices: Number(vertices) }, form, shard, jobs);
  else {
    // Most listings have no formula, and start sooner without all that reads one.
    const { formulasFor } = await import("../listing/described.js");
    const { readSentence } = await import("../../sentence/sentence.js");
    const { filtered } = await import("../listing/filter.js");
    const described = { given: [...formulasFor(graphClass), ...(given ?? [])], let: lets ?? [] };
    const sentence = readSentence(described.given, "true", described);
    if (graphs !== undefined) {
      const { readGraphBatches } = await import("../../formats/read/index.js");
      chunks = filtered(
        readGraphBatches(graphs, { inputFormat, dropLoops, ignoreColours: true }),
        sentence,
        form,
        shard,
      );
    } else if (vertices) chunks = await chunksOfShard({ ...described, vertices }, form, shard, jobs);
    else chunks = filtered([[{ graph: Graph.fromEnds(0, []), green: [] }]], sentence, form, shard);
  }
  if (count) await printSum(chunks);
  else if (json) await printDocument(chunks);
  else for await (const chunk of chunks) await write(chunk);
}

type Chunks = Iterable<string> | AsyncIterable<string>;

async function chunksOfShard(graphClass: Batch["graphClass"], form: Form, shard: Shard, jobs: number): Promise<Chunks> {
  const { count: total, work: whole } = slicingFor(graphClass);
  const work = whole / Math.max(1, total);
  const slices = range(total).filter((slice) => slice % shard.count === shard.index);
  if (jobs === 1 || slices.length * work < WORTH_WORKERS) return chunksOf({ graphClass, slices, form });
  const size = Math.ceil(WORK_PER_BATCH / work);
  const batches = range(Math.ceil(slices.length / size)).map(
    (i): Batch => ({ graphClass, slices: slices.slice(i * size, (i + 1) * size), form }),
  );
  const { chunksFromWorkers } = await import("../listing/pool.js");
  return chunksFromWorkers(batches, Math.min(jobs, batches.length));
}

async function printSum(chunks: Chunks): Promise<void> {
  let sum = 0n;
  for await (const chunk of chunks) sum += BigInt(chunk);
  await print(String(sum));
}

async function printDocument(chunks: Chunks): Promise<void> {
  await write('{"graphs":[');
  let isFirst = true;
  for await (const chunk of chunks) {
    await write(isFirst ? chunk.slice(1) : chunk);
    isFirst = false;
  }
  await print("]}");
}
