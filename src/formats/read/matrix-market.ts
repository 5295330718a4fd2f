import { InputError } from "../../base/errors";
import { checkSize, DIRECTED } from "../../base/limits";
import { checkCount, decimal, type Parser, shown } from "../text/parser";
import { GraphBuilder } from "./builder";
import type { Intake } from "./intake";

const BANNER =
  /^%+MatrixMarket matrix (coordinate|array) (real|double|(?:unsigned-)?integer|complex|pattern) (general|symmetric|hermitian|skew-symmetric)$/i;

/** Refuses a banner that is not read. `values` is how many numbers make an entry. */
function kindOf(banner: string): { isArray: boolean; isGeneral: boolean; values: number } {
  const [, layout, field, symmetry] = BANNER.exec(banner.toLowerCase()) ?? [];
  if (layout === undefined || (layout === "array" && field === "pattern"))
    throw new InputError(`expected "%%MatrixMarket matrix coordinate real general" or the like, not ${shown(banner)}`);
  if (symmetry === "skew-symmetric") throw new InputError(`this matrix is skew-symmetric: ${DIRECTED}`);
  const values = field === "pattern" ? 0 : field === "complex" ? 2 : 1;
  return { isArray: layout === "array", isGeneral: symmetry === "general", values };
}

/** The lines below a banner: the sizes, then an entry a line. Each entry that is not zero is an edge. */
function matrixBelow(banner: string, intake: Intake): { add(fields: readonly string[]): void; end(): void } {
  const { isArray, isGeneral, values } = kindOf(banner);
  let builder: GraphBuilder | undefined;
  /** An array runs down the columns, from the diagonal if it is symmetric; its next entry goes at `row`, `column`. */
  let [sizeLine, declared, listed, row, column] = [0, 0, 0, 0, 0];

  const start = (fields: readonly string[]): void => {
    if (fields.length !== (isArray ? 2 : 3) || !fields.every((field) => /^\d+$/.test(field)))
      throw new InputError(`expected "ROWS COLUMNS${isArray ? "" : " ENTRIES"}", not ${shown(fields.join(" "))}`);
    const [size, columns, entries] = fields.map(Number);
    if (size !== columns) throw new InputError(`an adjacency matrix is square, and this one is ${size} by ${columns}`);
    checkSize(size, Math.ceil((entries ?? 0) / (isGeneral ? 2 : 1)));
    builder = new GraphBuilder(intake, size);
    [sizeLine, declared] = [intake.line, entries ?? (isGeneral ? size * size : (size * (size + 1)) / 2)];
  };

  return {
    add(fields) {
      if (builder === undefined) return start(fields);
      if (++listed > declared) throw new InputError(`there are more entries than line ${sizeLine} declares`);
      const numbers = fields.slice(isArray ? 0 : 2).map(decimal);
      if (fields.length !== values + (isArray ? 0 : 2) || numbers.includes(undefined))
        throw new InputError(`${shown(fields.join(" "))} is not an entry of this matrix`);
      const [u, v] = isArray ? [row, column] : [builder.numbered(fields[0]), builder.numbered(fields[1])];
      if (isArray && ++row === builder.vertexCount) [row, column] = [isGeneral ? 0 : column + 1, column + 1];
      if (values === 0 || numbers.some((number) => number !== 0)) builder.arc(u, v, intake.line);
      else if (!isArray && u !== v) intake.counts.zeros++;
    },
    end() {
      if (builder === undefined) throw new InputError("the line with the size of the matrix is missing");
      checkCount(sizeLine, declared, listed, "entry", "entries");
      if (isGeneral) builder.checkTwoWay();
      builder.emit();
    },
  };
}

/** Each banner starts a graph, whose vertices are 1…N. */
export function matrixMarketParser(intake: Intake): Parser {
  let matrix: ReturnType<typeof matrixBelow> | undefined;
  return {
    line(line) {
      const isBanner = /^\s*%+MatrixMarket\s/i.test(line);
      if (!isBanner && /^\s*([%#]|$)/.test(line)) return;
      const fields = line.trim().split(/\s+/, 6);
      if (matrix && !isBanner) return matrix.add(fields);
      matrix?.end();
      matrix = matrixBelow(fields.join(" "), intake);
    },
    end: () => matrix?.end(),
  };
}
