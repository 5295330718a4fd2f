import { InputError } from "../../base/errors";
import { checkSize } from "../limits";
import { checkCount, decimal, type Parser, shown } from "../text/parser";
import { DIRECTED, GraphBuilder } from "./builder";
import type { Intake } from "./intake";

const BANNER =
  /^%+MatrixMarket matrix (coordinate|array) (real|double|(?:unsigned-)?integer|complex|pattern) (general|symmetric|hermitian|skew-symmetric)$/i;

/** A square matrix, in which each entry that is not zero is an edge. Its vertices are 1…N. */
class Matrix {
  readonly builder: GraphBuilder;
  readonly declared: number;
  listed = 0;
  /** Where the next entry of an array goes. Arrays run down the columns, from the diagonal if they are symmetric. */
  #row = 0;
  #column = 0;

  constructor(
    private readonly kind: Kind,
    fields: readonly string[],
    readonly line: number,
    intake: Intake,
  ) {
    if (fields.length !== (kind.isArray ? 2 : 3) || !fields.every((field) => /^\d+$/.test(field)))
      throw new InputError(`expected "ROWS COLUMNS${kind.isArray ? "" : " ENTRIES"}", not ${shown(fields.join(" "))}`);
    const [size, columns, entries] = fields.map(Number);
    if (size !== columns) throw new InputError(`an adjacency matrix is square, and this one is ${size} by ${columns}`);
    checkSize(size, Math.ceil((entries ?? 0) / (kind.isGeneral ? 2 : 1)));
    this.builder = new GraphBuilder(intake, size);
    this.declared = entries ?? (kind.isGeneral ? size * size : (size * (size + 1)) / 2);
  }

  add(fields: readonly string[], line: number): void {
    const { builder } = this;
    const { isArray, isGeneral, values } = this.kind;
    if (++this.listed > this.declared) throw new InputError(`there are more entries than line ${this.line} declares`);
    const numbers = fields.slice(isArray ? 0 : 2).map(decimal);
    if (fields.length !== values + (isArray ? 0 : 2) || numbers.includes(undefined))
      throw new InputError(`${shown(fields.join(" "))} is not an entry of this matrix`);
    const [u, v] = isArray ? [this.#row, this.#column] : [builder.numbered(fields[0]), builder.numbered(fields[1])];
    if (isArray && ++this.#row === builder.vertexCount) {
      this.#column++;
      this.#row = isGeneral ? 0 : this.#column;
    }
    if (values === 0 || numbers.some((number) => number !== 0)) builder.arc(u, v, line);
  }
}

interface Kind {
  readonly isArray: boolean;
  readonly isGeneral: boolean;
  /** How many numbers make an entry. */
  readonly values: number;
}

function kindOf(banner: string): Kind {
  const [, layout, field, symmetry] = BANNER.exec(banner.toLowerCase()) ?? [];
  if (layout === undefined || (layout === "array" && field === "pattern"))
    throw new InputError(
      `expected "%%MatrixMarket matrix coordinate pattern symmetric" or the like, not ${shown(banner)}`,
    );
  if (symmetry === "skew-symmetric") throw new InputError(`this matrix is skew-symmetric: ${DIRECTED}`);
  const values = field === "pattern" ? 0 : field === "complex" ? 2 : 1;
  return { isArray: layout === "array", isGeneral: symmetry === "general", values };
}

/** A banner, a line of sizes, and an entry a line. A further banner starts a further graph. */
export function matrixMarketParser(intake: Intake): Parser {
  let kind: Kind | undefined;
  let matrix: Matrix | undefined;

  const end = (): void => {
    if (kind === undefined) return;
    if (matrix === undefined) throw new InputError("the line with the size of the matrix is missing");
    checkCount(matrix.line, matrix.declared, matrix.listed, "entry", "entries");
    if (kind.isGeneral) matrix.builder.checkTwoWay();
    matrix.builder.emit();
    matrix = undefined;
  };

  return {
    line(line, number) {
      const isBanner = /^\s*%+MatrixMarket\s/i.test(line);
      if (!isBanner && /^\s*([%#]|$)/.test(line)) return;
      const fields = line.trim().split(/\s+/, 6);
      if (isBanner || kind === undefined) {
        end();
        kind = kindOf(fields.join(" "));
      } else if (matrix === undefined) matrix = new Matrix(kind, fields, number, intake);
      else matrix.add(fields, number);
    },
    end,
  };
}
