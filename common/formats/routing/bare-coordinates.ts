// The layout of Salehipour and others' repairman instances (2011): a row `id x y` for each node.

import type { Warn } from "../../basics/errors.ts";
import { isWithin } from "../../basics/values.ts";
import { NumberRows } from "../text/number-rows.ts";
import type { Source } from "../text/source.ts";
import { MOST_PLANAR_NODES } from "./tsplib-document.ts";
import { COORDINATE, type TsplibGraph } from "./tsplib-graph.ts";

/** Ids must count up, or any three columns of numbers would pass. A first line may count the nodes or the customers. */
export function readBareCoordinates(source: Source, warn: Warn): TsplibGraph {
  const rows = new NumberRows(source);
  const [count] = rows.peek()?.length === 1 ? rows.take("the count", "nodes") : [];
  const ids: number[] = [];
  const points: number[][] = [];
  do {
    const [id, ...point] = rows.take("a node", "id", "x", "y");
    const expected = ids.length > 0 ? ids[ids.length - 1] + 1 : Number(id !== 0);
    if (id !== expected)
      rows.fail(`expected node ${expected}, found ${id}; number the rows, or give them a header such as "name,x,y"`);
    const outlier = point.find((value) => !isWithin(COORDINATE, value));
    if (outlier) rows.fail(`coordinate ${outlier} is beyond the limit of ±${COORDINATE.max}`);
    if (ids.push(id) > MOST_PLANAR_NODES) rows.fail(`more nodes than the limit of ${MOST_PLANAR_NODES}`);
    points.push(point);
  } while (rows.peek());
  if (count !== undefined && count !== ids.length && count !== ids.length - 1)
    rows.fail(`the file ends after ${ids.length} nodes, but its first line counts ${count}`);
  warn(`${source.name}: read as rows of "id x y", with the start first`);
  return { ids, weightType: "EUC_2D", points };
}
