import { explainContents } from "../../../report/explain";
import { listed, name } from "../../../report/phrases";
import { panelOf } from "../../../report/picture/figure";
import type { Portrayal } from "../../../report/portrayal";
import type { Certificate } from "../../../verify/certificate";
import type { Scene } from "./scene";
import { STAGINGS } from "./stagings";

function sceneOf({ refutes, graph, values = {} }: Certificate): Scene | undefined {
  return graph && STAGINGS.get(refutes)?.(graph, values);
}

/** A graph that only a spec can judge, with the objects of the proof on it where they are known. */
export const WITNESS: Portrayal = {
  words(certificate) {
    const scene = sceneOf(certificate);
    if (!scene) return explainContents(certificate);
    const sets = Object.entries(scene.vertices ?? {}).map(
      ([i, set]) => `${scene.names.vertices?.[Number(i)]}: ${listed(set, name)}`,
    );
    const walks = Object.values(scene.names.bands ?? {}).filter((title) => title.includes("="));
    const lines = [...sets, ...walks, ...scene.caption].map((line) => `  ${line}`);
    return [...explainContents({ ...certificate, values: undefined }), ...lines];
  },
  panels(certificate, read) {
    const scene = sceneOf(certificate);
    if (!scene) return [panelOf([], [], read)];
    const { caption, vertices = {}, bands = [], names } = scene;
    const all = certificate.graph?.vertices ?? [];
    const marked = {
      vertices: new Map(Object.entries(vertices).flatMap(([i, set]) => set.map((v) => [all.indexOf(v), Number(i)]))),
      edges: new Set<number>(),
      labels: new Map(),
      bands: new Map(bands.flatMap((edges, i) => edges.map((edge) => [read(edge)?.edge as number, i]))),
      names,
    };
    return [{ ...panelOf(caption, [], read), marked }];
  },
};
