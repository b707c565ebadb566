import type { TsplibDocument } from "../routing/tsplib-document.ts";
import { type NodeRow, readNodeRows, type TsplibGraph } from "../routing/tsplib-graph.ts";

/** The sections of a VRPLIB file that have a row for each node. */
export class NodeSections {
  readonly ids: number[];
  private readonly places: Map<number, number>;

  constructor(
    readonly document: TsplibDocument,
    { ids, matrix }: TsplibGraph,
  ) {
    // A matrix does not name its nodes, so only the demands can show that ids start at 0.
    const hasDemands = matrix && document.entries.has("DEMAND_SECTION");
    const startsAtZero = hasDemands && readNodeRows(document, "DEMAND_SECTION", ids.length, 1).has(0);
    this.ids = startsAtZero ? ids.map((id) => id - 1) : ids;
    this.places = new Map(this.ids.map((id, place) => [id, place]));
  }

  placeOf(id: number, section: string, line: number): number {
    return this.places.get(id) ?? this.document.fail(line, `${section}: ${id} is not one of the nodes`);
  }

  /** In the order of the places, if the file has the section. */
  rows(section: string, most: number, width = 1, least = 0): NodeRow[] | undefined {
    const { document, ids } = this;
    if (!document.entries.has(section)) return undefined;
    const rows: NodeRow[] = [];
    for (const [id, row] of readNodeRows(document, section, ids.length, width)) {
      const outlier = row.values.find((value) => value < least || value > most);
      if (outlier !== undefined) document.fail(row.line, `${section}: ${outlier} is outside ${least} to ${most}`);
      rows[this.placeOf(id, section, row.line)] = row;
    }
    return rows;
  }

  refuseBoth(name: string, other: string): void {
    const { document } = this;
    if (document.entries.has(name) && document.entries.has(other))
      document.fail(document.require(other).line, `${name} and ${other} cannot both be given; remove one`);
  }
}
