import { Reader } from "../../src/formula/read";
import { STANDARD } from "../../src/graph/invariants/table";

export const read = (text: string, lets: readonly string[] = []) => new Reader(STANDARD, lets).term(text);
