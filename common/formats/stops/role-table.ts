// A user's table with a role for each column that has one. A plan honours all that it says, or the run stops.

import { quote } from "../../basics/errors.ts";
import { Columns } from "../text/named-columns.ts";
import type { Table } from "../text/spreadsheet.ts";
import { meaningOf, unitIn } from "./headings.ts";
import type { TableKind } from "./roles.ts";
import type { Choices } from "./table-options.ts";
import { mayBeTime } from "./time-cells.ts";
import type { Unit } from "./units.ts";

/** Where the other routing programs send a day that they cannot plan. */
export const GENERAL_SOLVER = "vrp-mr-sisr";

const SAMPLED_CELLS = 200;
const NO_VALUE = /^(|[-–—]|n\/?a|nan|nat|null|none)$/i;
const SAYS_NOTHING = /^(0+([.,:]0+)*|no|n|false)$/i;

const saysSomething = (cell: string) => !NO_VALUE.test(cell) && !SAYS_NOTHING.test(cell);

/** A heading as it must be typed after an option. */
export const typed = (heading: string) => (/^[\w.-]+$/.test(heading) ? heading : JSON.stringify(heading));

export class RoleTable<Name extends string> extends Columns<Name> {
  /** The roles that `--column` gave. */
  readonly chosen: Set<Name>;
  private readonly ignored: number[];

  constructor(
    table: Table,
    readonly kind: TableKind<Name>,
    choices: Choices,
  ) {
    super(table);
    const given = choices.rolesIn(table.header, kind.roles);
    this.chosen = new Set(given.values());
    this.ignored = choices.ignoredIn(table.header);
    const meanings = table.header.flatMap((heading, column) => {
      if (given.has(column)) return { column, role: given.get(column) as Name, rank: 0 };
      const [timed, plain] = [meaningOf(heading, kind, true), meaningOf(heading, kind)];
      const meaning = timed && timed.role !== plain?.role && this.hasAny(column, mayBeTime) ? timed : plain;
      return meaning && !this.chosen.has(meaning.role) && !this.ignored.includes(column) ? { column, ...meaning } : [];
    });
    for (const { column, role } of meanings.sort((first, second) => first.rank - second.rank))
      this.assign(column, role);
  }

  /** Gives a column a role, or takes it away. */
  assign(column: number, role: Name | undefined): void {
    for (const [other, columns] of this.columns) {
      if (columns.includes(column)) columns.splice(columns.indexOf(column), 1);
      if (columns.length === 0) this.columns.delete(other);
    }
    if (role) this.columns.set(role, [...this.columnsOf(role), column]);
  }

  columnsOf(role: Name): number[] {
    return [...(this.columns.get(role) ?? [])];
  }

  /** The columns that are not ignored, and have none of these roles. */
  columnsWithout(roles = Object.keys(this.kind.roles) as Name[]): number[] {
    const taken = [...this.ignored, ...roles.flatMap((role) => this.columnsOf(role))];
    return [...this.table.header.keys()].filter((column) => !taken.includes(column));
  }

  cellsIn(column: number): string[] {
    return this.table.rows.map((cells) => cells[column].trim());
  }

  /** Whether most of a column's cells that have a value pass the test. */
  mostly(column: number, test: (cell: string) => unknown): boolean {
    const sample: string[] = [];
    for (const cells of this.table.rows) {
      const cell = cells[column].trim();
      if (!NO_VALUE.test(cell) && sample.push(cell) === SAMPLED_CELLS) break;
    }
    return 2 * sample.filter(test).length > sample.length;
  }

  hasAny(column: number, test: (cell: string) => unknown): boolean {
    return [...new Set(this.cellsIn(column))].some(test);
  }

  /** Empty for a cell such as "n/a". */
  value(row: number, role: Name): string {
    const text = this.text(row, role);
    return text.length <= 4 && NO_VALUE.test(text) ? "" : text;
  }

  /** The values in the columns of a role, but for those such as 0 and "no", which ask for nothing. */
  valuesOf(role: Name): string[] {
    return this.columnsOf(role).flatMap((column) => this.cellsIn(column).filter(saysSomething));
  }

  isUsed(role: Name): boolean {
    return this.columnsOf(role).some((column) => this.table.rows.some((cells) => saysSomething(cells[column].trim())));
  }

  /** The unit that a role's heading names. */
  unitOf(role: Name): Unit | undefined {
    return this.has(role) ? unitIn(this.heading(role), this.kind.roles[role].measures) : undefined;
  }

  /** `gives` is what the role's column says, and `solver` the program that can honour it, if any. */
  refuse(role: Name, solver: string | undefined, gives = this.kind.roles[role].gives): never {
    const heading = this.table.header[this.columnsOf(role)[0]];
    return this.failAtHeader(
      `the column ${quote(heading)} gives ${gives}, which this program cannot honour; ` +
        `${solver ? `${solver} is for that, or ` : ""}give --ignore ${typed(heading)}`,
    );
  }

  refuseUnknown(column: number, holds: string): never {
    const heading = this.table.header[column];
    if (heading === "") this.failAtHeader(`a column of ${holds} has no heading; give it one, or delete it`);
    return this.failAtHeader(
      `the column ${quote(heading)} holds ${holds} whose meaning is not known; ` +
        `give --column ROLE=${typed(heading)}, or --ignore ${typed(heading)}`,
    );
  }

  /** The best heading is taken for a text. Other columns of one role may only be empty, or copies. */
  protected override choose(role: Name, columns: number[]): number {
    const filled = columns.filter((column) => this.mostly(column, () => true));
    const [first = columns[0]] = filled;
    const differs = (column: number) => this.table.rows.some((cells) => cells[column].trim() !== cells[first].trim());
    const other = this.kind.roles[role].type === "text" ? undefined : filled.find(differs);
    if (other === undefined) return first;
    const [one, another] = [first, other].map((column) => this.table.header[column]);
    return this.failAtHeader(
      `${quote(one)} and ${quote(another)} may both be the ${role}; give --column ${role}=${typed(one)}, or --ignore ${typed(one)}`,
    );
  }
}
