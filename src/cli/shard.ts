import { InvalidArgumentError } from "commander";
import type { Shard } from "../base/shard";

/** The parser for `--shard I/N`. */
export function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index < count && Number.isSafeInteger(count)) return { index, count };
  throw new InvalidArgumentError("Expected I/N, where I counts from 0 to N − 1, such as 0/4.");
}
