// What ties orders to vehicles: their skills, and any other column that the two tables share, such as a driver or a zone.

import { type FleetTable, NAMING_ROLES } from "../stops/fleet-rows.ts";
import { wordsIn } from "../stops/headings.ts";
import type { StopTable } from "../stops/stop-table.ts";
import { plainWord } from "../stops/units.ts";

export type Skills = ReturnType<typeof readSkills>;

const NO_SKILL = /^(|0|no?|na|none|any|false)$/;
const YES = /^(1|x|y|yes|true)$/;

function skillsIn(cell: string): string[] {
  const skills = cell
    .replace(/^n\/a$/i, "")
    .split(/[,;|/+&\n]| and /)
    .map(plainWord);
  return skills.filter((skill) => !NO_SKILL.test(skill)).map((skill) => (YES.test(skill) ? "yes" : skill));
}

/** Pairs of columns with one heading. They must have a value in common or say yes and no, unlike two columns of notes. */
function sharedColumns(orders: StopTable, fleet: FleetTable) {
  const ofFleet = [
    ...fleet.columnsWithout(),
    ...(["vehicle", "driver"] as const).flatMap((role) => fleet.columnsOf(role)),
  ];
  return orders.columnsWithout().flatMap((column) => {
    const words = wordsIn(orders.table.header[column]);
    return ofFleet.flatMap((other) => {
      const heading = fleet.table.header[other];
      if (heading === "" || !wordsIn(heading).every((word) => words.includes(word))) return [];
      const [needed, held] = [orders.cellsIn(column), fleet.cellsIn(other)].map((cells) =>
        cells.map((cell) => skillsIn(cell).map((skill) => `${heading}: ${skill}`)),
      );
      const known = new Set([`${heading}: yes`, ...held.flat()]);
      return needed.flat().some((skill) => known.has(skill)) ? { needed, held } : [];
    });
  });
}

export function readSkills(orders: StopTable, fleet: FleetTable | undefined) {
  const shared = fleet ? sharedColumns(orders, fleet) : [];
  const ofOrder = (row: number) => [
    ...skillsIn(orders.value(row, "skills")),
    ...shared.flatMap(({ needed }) => needed[row]),
  ];
  const asked = new Set(orders.rows.flatMap(ofOrder));
  /** Only those that some order needs, so that vehicles that are otherwise alike are one type to the search. */
  function ofVehicle(table: FleetTable, row: number): string[] {
    const names = NAMING_ROLES.map((role) => plainWord(table.text(row, role)));
    const all = [...skillsIn(table.value(row, "skills")), ...names, ...shared.flatMap(({ held }) => held[row])];
    return all.filter((skill) => asked.has(skill));
  }
  return { ofOrder, ofVehicle };
}
