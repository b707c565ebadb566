import { expect, test } from "vitest";
import { readGraphFile } from "../../../common/formats/graphs/mwvcp.ts";
import { PATH } from "../../support/graphs.ts";
import { sourceOf } from "../../support/instances.ts";

function read(text, format = "auto") {
  const { firstId, weights, ends } = readGraphFile(sourceOf(text), { format, weights: "file" }, () => {});
  const edges = Array.from({ length: ends.length / 2 }, (_, edge) =>
    ends
      .slice(2 * edge, 2 * edge + 2)
      .sort()
      .join("-"),
  );
  return { firstId, weights: [...weights], edges: [...new Set(edges)].sort() };
}

const WEIGHTED = { firstId: 1, weights: [4, 2, 5, 3, 4], edges: ["0-1", "1-2", "2-3", "3-4"] };
const PLAIN = { ...WEIGHTED, weights: [1, 1, 1, 1, 1] };
const PAIRS = "1 2\n2 3\n3 4\n4 5\n";

test.each([
  ["DIMACS", `c a path\n${PATH}`, WEIGHTED],
  ["DIMACS with n lines", PATH.replaceAll("v ", "n "), WEIGHTED],
  [
    "DIMACS with parameters, counting both directions",
    `p edge 5 8\nd 2 x\nx 1 9\n${PAIRS.replace(/^\d/gm, "e $&")}`,
    PLAIN,
  ],
  ["PACE", `p td 5 4\n${PAIRS}`, PLAIN],
  ["a matrix", "5\n4 2 5 3 4\n0 1 0 0 0\n1 0 1 0 0\n0 1 0 1 0\n0 0 1 0 1\n0 0 0 1 0\n", WEIGHTED],
  ["edges, vertices, weights and pairs", `4 5\n4 2 5 3 4\n${PAIRS}`, WEIGHTED],
  ["METIS with vertex weights", "% path\n5 4 010\n4 2\n2 1 3\n5 2 4\n3 3 5\n4 4\n", WEIGHTED],
  ["METIS with edge weights", "5 4 1\n2 9\n1 9 3 9\n2 9 4 9\n3 9 5 9\n4 9\n", PLAIN],
  ["METIS with a blank line for a lone vertex", "3 1\n3\n\n1\n", { firstId: 1, weights: [1, 1, 1], edges: ["0-2"] }],
  ["MatrixMarket", `%%MatrixMarket matrix coordinate pattern symmetric\n5 5 4\n${PAIRS}`, PLAIN],
  ["an edge list", PAIRS, PLAIN],
  ["an edge list from 0", "0 1\n1 2\n2 3\n3 4\n", { ...PLAIN, firstId: 0 }],
])("%s is read, also as Windows saves it", (_, text, expected) => {
  expect(read(text)).toEqual(expected);
  expect(read(`\ufeff${text.replaceAll("\n", " \r\n").replace(/(\d) /g, "$1\t")}\r\n`)).toEqual(expected);
});

test.each([
  [PATH.replace("v 2 2", "v 2 -2"), ":3: vertex 2 has the weight -2, below the limit of 0"],
  [PATH.replace("e 4 5\n", ""), "the file ends after 3 of its 4 edges"],
  [PATH.replace("e 4 5", "e 4 6"), ":10: a vertex must be an integer from 1 to 5, not 6"],
  ["2 1 10 2\n1 1 2\n1 1 1\n", "each vertex has 2 weights, so which one to minimise is ambiguous"],
  ["% a star\n4 3 010 2\n1 1 2 3 4\n1 2 1\n2 1 1\n2 2 1\n", ":2: each vertex has 2 weights"],
  ["p edge 99999999999 1\n", "the number of vertices must be an integer from 0 to 10000000"],
  ["NAME : town\n", `expected a graph's "p edge`],
  ["\n", "the file is empty"],
])("bad graph %# is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("a named format overrides the guess", () => {
  const text = "2 1\n2\n1\n";
  expect(read(text).edges).toEqual(["0-1"]);
  expect(() => read(text, "edges")).toThrow(":2: expected a vertex, found the end of the line");
});
