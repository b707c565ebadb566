// Breiman's permutation importance: how much worse a model predicts when the rows trade their values of one feature.
import type { Random } from "../../../common/search/random.ts";
import {
  classTotals,
  columnsOf,
  type Examples,
  type Layout,
  type Sparse,
  SparseBuilder,
  someRows,
} from "../data/matrix.ts";
import { type Model, meanOf, predictGroup, probabilitiesOf } from "../models/model.ts";
import type { Member } from "../models/recipes.ts";
import { LEAF } from "../models/tree.ts";

/** More rows would hardly change a ranking. */
const MOST_ROWS = 1000;
/** A small table is permuted several times, until about this many of its values have moved. */
const MOVED_VALUES = 20_000;
const MOST_PERMUTATIONS = 10;

/** A row, and the one whose value it gets. */
type Trade = [row: number, donor: number];

/** In random order, and with no class crowding out another. */
function sampleOf(examples: Examples, random: Random): Examples {
  const { labels, classCount } = examples;
  const rows = [...labels.keys()];
  random.shuffle(rows);
  const taken = new Int32Array(classCount);
  return someRows(
    examples,
    rows.filter((row) => taken[labels[row]]++ < MOST_ROWS / classCount),
  );
}

/** The rows of the trades, each with its donor's entries in the columns from `start` to before `end`. */
function tradedRows({ first, index, value, isExpected }: Sparse, trades: Trade[], start: number, end: number): Sparse {
  const builder = new SparseBuilder();
  const copy = (row: number, from: number, to: number) => {
    for (let entry = first[row]; entry < first[row + 1] && index[entry] < to; entry++)
      if (index[entry] >= from) builder.add(index[entry], value[entry], isExpected[entry] === 1);
  };
  for (const [row, donor] of trades) {
    copy(row, 0, start);
    copy(donor, start, end);
    copy(row, end, Infinity);
    builder.endLine();
  }
  return builder.built();
}

function featuresReadBy(member: Member, { featureOf, features }: Layout): Iterable<number> {
  if (member.kind === "logistic") return features.keys();
  if (member.kind === "tree") return member.column.flatMap((column) => (column === LEAF ? [] : featureOf[column]));
  return [...member.features, ...(member.normals ?? []).map(({ feature }) => feature)];
}

/** For each feature, the members that read it, group by group, with their share in the model's probabilities. */
function readersOf({ groups, weights }: Model, layout: Layout): { members: Member[]; share: number }[][] {
  const byGroup = groups.map((members) => {
    const readers = layout.features.map((): Member[] => []);
    for (const member of members)
      for (const feature of new Set(featuresReadBy(member, layout))) readers[feature].push(member);
    return readers;
  });
  return layout.features.map((_, feature) =>
    byGroup.flatMap(({ [feature]: members }, group) => {
      const share = ((weights?.[group] ?? 1 / groups.length) * members.length) / groups[group].length;
      return members.length > 0 ? { members, share } : [];
    }),
  );
}

/** The rise in the Brier score, with the classes weighted equally. Only the rows and members that a trade touches predict again. */
export function permutationImportance(model: Model, heldOut: Examples, random: Random): Float64Array {
  const sample = sampleOf(heldOut, random);
  const { layout, rows, labels, classCount } = sample;
  const { firstColumn } = layout;
  const rowCount = labels.length;
  const totals = classTotals(sample);
  const classesPresent = totals.filter((total) => total > 0).length;
  const lossOf = (probabilities: Float64Array, place: number, row: number) => {
    const own = probabilities.subarray(place * classCount, (place + 1) * classCount);
    const squares = own.reduce((sum, chance, label) => sum + (chance - Number(label === labels[row])) ** 2, 0);
    return squares / (classesPresent * totals[labels[row]]);
  };
  const untouched = probabilitiesOf(model, layout, rows, classCount);
  const ofMember = new Map(model.groups.flat().map((own) => [own, predictGroup([own], layout, rows, classCount)]));
  const predictUntouched = (members: Member[]) => meanOf(members.map((member) => ofMember.get(member) as Float64Array));
  const readers = readersOf(model, layout);
  const columns = columnsOf(sample);
  const permutations = Math.min(MOST_PERMUTATIONS, rowCount - 1, Math.ceil(MOVED_VALUES / rows.value.length));

  return Float64Array.from(layout.features, (_, feature) => {
    const [start, end] = [firstColumn[feature], firstColumn[feature + 1]];
    const holders = new Set(columns.index.subarray(columns.first[start], columns.first[end]));
    const trades: Trade[] = [];
    // The rows are in random order, so a shift is a permutation, and one that leaves no row its own value.
    for (let shift = 1; shift <= permutations; shift++) {
      for (const holder of holders) {
        const receiver = (holder + rowCount - shift) % rowCount;
        trades.push([holder, (holder + shift) % rowCount]);
        if (!holders.has(receiver)) trades.push([receiver, holder]);
      }
    }
    if (trades.length === 0 || readers[feature].length === 0) return 0;
    const changedRows = tradedRows(rows, trades, start, end);
    const placeBefore = (place: number) =>
      trades[Math.floor(place / classCount)][0] * classCount + (place % classCount);
    const traded = new Float64Array(trades.length * classCount).map((_, place) => untouched[placeBefore(place)]);
    for (const { members, share } of readers[feature]) {
      const [before, after] = [predictUntouched(members), predictGroup(members, layout, changedRows, classCount)];
      for (const place of traded.keys()) traded[place] += share * (after[place] - before[placeBefore(place)]);
    }
    const rises = trades.map(([row], place) => lossOf(traded, place, row) - lossOf(untouched, row, row));
    return rises.reduce((sum, rise) => sum + rise) / permutations;
  });
}
