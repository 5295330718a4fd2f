/** Is there such a graph? `ours` are the arguments of `conjecture`; `builder` and `smsg` are those of SMS's two programs. */
export interface Question {
  readonly name: string;
  readonly vertices: number;
  readonly exists: boolean;
  readonly ours: string;
  readonly builder: string;
  readonly smsg?: string;
}

const ramsey = (clique: number, independent: number, vertices: number, exists: boolean): Question => ({
  name: `R(${clique},${independent})`,
  vertices,
  exists,
  ours: `"cliqueNumber >= ${clique} || independenceNumber >= ${independent}"`,
  builder: `--ramsey ${independent} ${clique}`,
});

/** A class of graphs: its name, our hypothesis, and the flags of SMS's two programs. */
type Class = readonly [name: string, given: string, builder: string, smsg?: string];

const without = (clique: number): Class => [`no K${clique}`, `cliqueNumber < ${clique}`, `--omega-upp ${clique - 1}`];
const girth = (least: number): Class => [`girth ${least}`, `girth >= ${least}`, `--girth ${least}`];
const PLANAR: Class = ["planar", "planar", "", "-p"];
const PLANAR_WITHOUT_K3: Class = ["planar, no K3", "planar && girth >= 4", "--omega-upp 2", "-p"];
const WITHOUT_C4: Class = ["no C4", 'not hasSubgraph(\\"C4\\")', "--Ck-free 4"];

/** SMS is told the least degree of a critical graph, as its users would tell it. We are not. */
const colours = ([name, given, builder, smsg = ""]: Class, needed: number, vertices: number): Question => ({
  name: `${name}, ${needed} colours`,
  vertices,
  exists: false,
  ours: `"chromaticNumber < ${needed}" --given "${given}"`,
  builder: `${builder} --delta-low ${needed - 1}`,
  smsg: `${smsg} --min-chromatic-number=${needed}`,
});

const dense = ([name, given, builder]: Class, edges: number, vertices: number): Question => ({
  name: `${name}, ${edges} edges`,
  vertices,
  exists: false,
  ours: `"edges < ${edges}" --given "${given}"`,
  builder: `${builder} -e ${edges}`,
});

const leastDegree = ([name, given, builder]: Class, degree: number, vertices: number): Question => ({
  name: `${name}, degrees ≥ ${degree}`,
  vertices,
  exists: false,
  ours: `"minDegree < ${degree}" --given "${given}"`,
  builder: `${builder} --delta-low ${degree}`,
});

const independenceRatio = (independent: number, vertices: number): Question => ({
  name: `no K3, degrees ≤ 4, α ≤ ${independent}`,
  vertices,
  exists: false,
  ours: `"independenceNumber > ${independent}" --given "girth >= 4 && maxDegree <= 4"`,
  builder: `--omega-upp 2 --Delta-upp 4 --alpha-upp ${independent}`,
});

export const QUESTIONS: readonly Question[] = [
  colours(without(3), 5, 15),
  colours(girth(5), 4, 17),
  colours(PLANAR, 5, 12),
  colours(without(4), 6, 13),
  ramsey(3, 7, 23, false),
  colours(girth(5), 4, 18),
  colours(girth(6), 4, 21),
  ramsey(3, 7, 22, true),
  dense(girth(5), 42, 20),
  ramsey(4, 4, 17, true),
  ramsey(4, 5, 24, true),
  colours(PLANAR_WITHOUT_K3, 4, 14),
  leastDegree(WITHOUT_C4, 5, 25),
  independenceRatio(7, 23),
];
