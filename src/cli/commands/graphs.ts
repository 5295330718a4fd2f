import { availableParallelism } from "node:os";
import type { Command } from "commander";
import type { Shard } from "../../base/shard";
import { range } from "../../base/subsets";
import { estimatedWork, type GraphClass, MAX_GENERATED_VERTICES, sliceCount } from "../../graph/generate";
import { example, integer } from "../arguments";
import { type Batch, chunksOf } from "../listing/batch";
import { print, write } from "../output";
import { parseShard } from "../shard";

/** Less work than this is done before a worker has warmed up. */
const WORTH_WORKERS = 1_000_000;
const WORK_PER_BATCH = 50_000;

interface Options extends Omit<GraphClass, "minGirth" | "hereditary" | "slicing"> {
  girth?: number;
  tree?: boolean;
  count?: boolean;
  json?: boolean;
  jobs?: number;
  shard?: Shard;
}

export function define(command: Command): void {
  command
    .description("list one graph from each isomorphism class, as graph6")
    .requiredOption("--vertices <N>", "the number of vertices", integer(0, MAX_GENERATED_VERTICES))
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
    .addHelpText("after", example("bitprobe graphs --vertices 10 --connected --girth 4 --count"))
    .action(run);
}

async function run(options: Options): Promise<void> {
  const { girth, tree, count, json, jobs = availableParallelism(), shard = { index: 0, count: 1 }, ...rest } = options;
  const form = count ? "count" : json ? "json" : "graph6";
  const graphClass = { ...rest, ...(tree ? { connected: true, minGirth: Infinity } : { minGirth: girth }) };
  const chunks = await chunksOfShard(graphClass, form, shard, jobs);
  if (count) await printSum(chunks);
  else if (json) await printDocument(chunks);
  else for await (const chunk of chunks) await write(chunk);
}

type Chunks = Iterable<string> | AsyncIterable<string>;

async function chunksOfShard(graphClass: GraphClass, form: Batch["form"], shard: Shard, jobs: number): Promise<Chunks> {
  const total = sliceCount(graphClass);
  const work = estimatedWork(graphClass) / total;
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
