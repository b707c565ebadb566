import { readTable } from "../../common/formats/text/spreadsheet.ts";
import { resolveParameters } from "../../common/search/parameters.ts";
import { Random } from "../../common/search/random.ts";
import { readDataset } from "../../solvers/ensemble-classifier/data/dataset.ts";
import { generator as uncertain } from "../../solvers/ensemble-classifier/generator.ts";
import { sourceOf } from "./instances.ts";

export function datasetOf(text, options = {}, warn = () => {}) {
  return readDataset(readTable(sourceOf(text)), options, warn);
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

/** Two measurements that tell the class, in any unit and with gaps, and one that does not. */
export function measuredTable(count, unit = 1, seed = 1) {
  const random = new Random(seed);
  const around = (centre) => (random.chance(0.1) ? "NA" : unit * (centre + random.below(40) + random.below(40)));
  const rows = Array.from({ length: count }, (_, row) => {
    return [`r${row}`, around(row % 2 ? 0 : -40), around(100), around(row % 2 ? 20 : 40), row % 2].join(",");
  });
  return ["id,level,noise,age,class", ...rows].join("\n");
}

/** Each row's value in each column; NaN for a missing measurement. */
export function denseRows({ rows, layout, labels }) {
  return Array.from(labels, (_, row) => {
    const dense = Array.from(layout.isMeasured, (isMeasured) => (isMeasured ? Number.NaN : 0));
    for (let entry = rows.first[row]; entry < rows.first[row + 1]; entry++)
      dense[rows.index[entry]] = rows.value[entry];
    return dense;
  });
}
