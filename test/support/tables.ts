import { readTable } from "../../common/formats/text/spreadsheet.ts";
import { resolveParameters } from "../../common/search/parameters.ts";
import { Random } from "../../common/search/random.ts";
import { readDataset } from "../../solvers/ensemble-classifier/data/dataset.ts";
import { generator as uncertain } from "../../solvers/ensemble-classifier/generator.ts";
import { sourceOf } from "./instances.ts";

export function datasetOf(text, options = {}, warn = () => {}) {
  return readDataset(readTable(sourceOf(text)), { ignored: [], categorical: [], scale: 1, ...options }, warn);
}

export function generatedTable(rows, set = [], seed = 1) {
  return `${[
    ...uncertain.lines(
      rows,
      resolveParameters(
        uncertain.parameters,
        set.map((text) => text.split("=")),
      ),
      new Random(seed),
    ),
  ].join("\n")}\n`;
}

/** Each row's probability in each column. */
export function denseRows({ rows, layout, labels }) {
  return Array.from(labels, (_, row) => {
    const dense = Array(layout.featureOf.length).fill(0);
    for (let entry = rows.first[row]; entry < rows.first[row + 1]; entry++)
      dense[rows.index[entry]] = rows.value[entry];
    return dense;
  });
}
