/** A variable with coefficient 1 in each of its rows. */
export interface Column {
  rows: number[];
  cost: number;
}

const FEASIBILITY = 1e-6;
const LEAST_PIVOT = 1e-6;
const NEGLIGIBLE = 1e-11;
const NONBASIC = -1;

/**
 * Minimises the columns' cost, where each row sums to its target, by the dual simplex method with steepest edges. Every
 * variable is bounded on both sides, so any basis is a valid start after bounds have changed. The inverse is dense,
 * which suits a few hundred rows. Variable `columns.length + row` is the slack of a row.
 */
export class DualSimplex {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly value: Float64Array;
  readonly reducedCost: Float64Array;
  /** The variable that is basic in each row. */
  readonly basis: Int32Array;
  objective = 0;
  private readonly rowCount: number;
  private readonly cost: Float64Array;
  private readonly start: Int32Array;
  private readonly rows: Int32Array;
  private readonly placeInBasis: Int32Array;
  private readonly inverse: Float64Array;
  private readonly edgeWeight: Float64Array;
  private readonly pivotRow: Float64Array;
  /** The variables that are not fixed, and their number. */
  private readonly movable: Int32Array;
  private movableCount = 0;

  constructor(
    columns: Column[],
    private readonly targets: number[],
  ) {
    const rowCount = targets.length;
    const all = [...columns, ...targets.map((_, row) => ({ rows: [row], cost: 0 }))];
    this.rowCount = rowCount;
    this.cost = Float64Array.from(all, ({ cost }) => cost);
    this.start = new Int32Array(all.length + 1);
    for (const [index, { rows }] of all.entries()) this.start[index + 1] = this.start[index] + rows.length;
    this.rows = new Int32Array(this.start[all.length]);
    for (const [index, { rows }] of all.entries()) this.rows.set(rows, this.start[index]);
    this.lower = new Float64Array(all.length);
    this.upper = new Float64Array(all.length).fill(1, 0, columns.length);
    this.value = new Float64Array(all.length);
    this.reducedCost = new Float64Array(all.length);
    this.pivotRow = new Float64Array(all.length);
    this.movable = new Int32Array(all.length);
    this.basis = Int32Array.from(targets, (_, row) => columns.length + row);
    this.placeInBasis = new Int32Array(all.length).fill(NONBASIC);
    this.inverse = new Float64Array(rowCount * rowCount);
    this.edgeWeight = new Float64Array(rowCount).fill(1);
    for (let row = 0; row < rowCount; row++) {
      this.placeInBasis[this.basis[row]] = row;
      this.inverse[row * rowCount + row] = 1;
    }
  }

  /** About what a pivot or a `restart` takes. */
  get ticksPerPivot(): number {
    return this.rowCount ** 2 + (3.5 * this.movableCount * this.rows.length) / this.cost.length;
  }

  /** Call after changing bounds. It computes prices and values afresh, which also clears rounding errors. */
  restart(): void {
    const { rowCount, lower, upper, value, cost, basis, inverse, reducedCost, start, rows } = this;
    const prices = new Float64Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      const basicCost = cost[basis[row]];
      for (let other = 0; basicCost !== 0 && other < rowCount; other++)
        prices[other] += basicCost * inverse[row * rowCount + other];
    }
    const left = Float64Array.from(this.targets);
    this.movableCount = 0;
    this.objective = 0;
    for (let variable = 0; variable < cost.length; variable++) {
      const isMovable = lower[variable] < upper[variable];
      if (isMovable) {
        this.movable[this.movableCount++] = variable;
        reducedCost[variable] = cost[variable] - this.product(prices, 0, variable);
      }
      if (this.placeInBasis[variable] !== NONBASIC) continue;
      value[variable] = isMovable && reducedCost[variable] < -FEASIBILITY ? upper[variable] : lower[variable];
      if (value[variable] === 0) continue;
      this.objective += cost[variable] * value[variable];
      for (let entry = start[variable]; entry < start[variable + 1]; entry++) left[rows[entry]] -= value[variable];
    }
    for (let row = 0; row < rowCount; row++) {
      let sum = 0;
      for (let other = 0; other < rowCount; other++) sum += inverse[row * rowCount + other] * left[other];
      value[basis[row]] = sum;
      this.objective += cost[basis[row]] * sum;
    }
  }

  /** One pivot; false at the optimum. The objective is a lower bound throughout, and Infinity if there is no solution. */
  pivot(): boolean {
    const row = this.leavingRow();
    if (row < 0) return false;
    const { value, lower, upper } = this;
    const leaving = this.basis[row];
    const excess = value[leaving] - (value[leaving] > upper[leaving] ? upper[leaving] : lower[leaving]);
    const entering = this.enteringVariable(row, Math.sign(excess));
    if (entering < 0) {
      this.objective = Infinity;
      return false;
    }
    const { reducedCost, pivotRow, movable } = this;
    const priceStep = reducedCost[entering] / pivotRow[entering];
    for (let index = 0; index < this.movableCount; index++)
      reducedCost[movable[index]] -= priceStep * pivotRow[movable[index]];
    this.objective += priceStep * excess;
    this.exchange(row, entering, excess / pivotRow[entering]);
    value[leaving] = excess > 0 ? upper[leaving] : lower[leaving];
    return true;
  }

  /** The product of a variable's column and the vector that starts at `offset`. */
  private product(vector: Float64Array, offset: number, variable: number): number {
    const { start, rows } = this;
    let sum = 0;
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) sum += vector[offset + rows[entry]];
    return sum;
  }

  private leavingRow(): number {
    const { basis, value, lower, upper, edgeWeight } = this;
    let chosen = -1;
    let steepest = 0;
    for (let row = 0; row < basis.length; row++) {
      const excess = Math.max(value[basis[row]] - upper[basis[row]], lower[basis[row]] - value[basis[row]]);
      if (excess <= FEASIBILITY || excess * excess <= steepest * edgeWeight[row]) continue;
      steepest = (excess * excess) / edgeWeight[row];
      chosen = row;
    }
    return chosen;
  }

  /** The ratio test. Its small addend makes ties go to the larger pivot. */
  private enteringVariable(row: number, sign: number): number {
    const { movable, pivotRow, reducedCost, value, lower, placeInBasis, inverse, rowCount } = this;
    let chosen = -1;
    let leastRatio = Infinity;
    for (let index = 0; index < this.movableCount; index++) {
      const variable = movable[index];
      const entry = this.product(inverse, row * rowCount, variable);
      pivotRow[variable] = entry;
      const pull = value[variable] === lower[variable] ? sign * entry : -sign * entry;
      const price = Math.abs(reducedCost[variable]) + 1e-8;
      if (price >= leastRatio * pull || pull < LEAST_PIVOT || placeInBasis[variable] !== NONBASIC) continue;
      leastRatio = price / pull;
      chosen = variable;
    }
    return chosen;
  }

  /** Moves the entering variable by `step`, and makes it the row's basic one. */
  private exchange(row: number, entering: number, step: number): void {
    const { rowCount, inverse, edgeWeight, basis, value, placeInBasis } = this;
    const pivot = this.pivotRow[entering];
    const source = row * rowCount;
    const filled: number[] = [];
    for (let place = 0; place < rowCount; place++) {
      inverse[source + place] = Math.abs(inverse[source + place]) < NEGLIGIBLE ? 0 : inverse[source + place] / pivot;
      if (inverse[source + place] !== 0) filled.push(place);
    }
    edgeWeight[row] = filled.reduce((sum, place) => sum + inverse[source + place] * inverse[source + place], 0);
    for (let other = 0; other < rowCount; other++) {
      const target = other * rowCount;
      const factor = this.product(inverse, target, entering);
      if (other === row || Math.abs(factor) < NEGLIGIBLE) continue;
      value[basis[other]] -= factor * step;
      let overlap = 0;
      for (let index = 0; index < filled.length; index++) {
        const entry = inverse[source + filled[index]];
        overlap += entry * inverse[target + filled[index]];
        inverse[target + filled[index]] -= factor * entry;
      }
      edgeWeight[other] = Math.max(1e-4, edgeWeight[other] + factor * (factor * edgeWeight[row] - 2 * overlap));
    }
    value[entering] += step;
    placeInBasis[basis[row]] = NONBASIC;
    placeInBasis[entering] = row;
    basis[row] = entering;
  }
}
