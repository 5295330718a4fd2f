import { CAPACITY } from "./table/capacity";
import { CLASSES } from "./table/classes";
import { COVERS } from "./table/covers";
import { CUTS } from "./table/cuts";
import { DISTANCES } from "./table/distances";
import { SIZES } from "./table/sizes";
import { SPARSITY } from "./table/sparsity";
import { SPECTRAL } from "./table/spectral";
import { Vocabulary } from "./vocabulary";

/** The invariants that every sentence may name. A new one is one entry in a file of table/. */
export const STANDARD = new Vocabulary([SIZES, DISTANCES, CLASSES, COVERS, CUTS, SPARSITY, SPECTRAL, CAPACITY].flat());
