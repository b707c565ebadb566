import { type Parameters, SHARE } from "../search/parameters.ts";
import { MOST_TRANSACTIONS } from "./maximal-itemsets.ts";

type Default = number | "auto";

export const RESTARTS = {
  integer: true,
  min: 0,
  max: 1e9,
  default: 0,
  help: "restarts before the search ends; 0 for no limit",
};

const MINING = {
  eliteSize: { integer: true, min: 2, max: MOST_TRANSACTIONS, help: "solutions kept for mining" },
  support: { ...SHARE, help: "share of the elite set that holds a pattern" },
  patterns: { integer: true, min: 1, max: 100, help: "patterns mined" },
};

/** Completes declarations that several searches share with the defaults of one. */
export function withDefaults<
  Declared extends Record<string, object>,
  const Defaults extends Record<keyof Declared, Default>,
>(declared: Declared, defaults: Defaults) {
  const entries = Object.entries(declared).map(([name, parameter]) => [
    name,
    { ...parameter, default: defaults[name] },
  ]);
  return Object.fromEntries(entries) as { [Name in keyof Declared]: Declared[Name] & { default: Defaults[Name] } };
}

export function miningParameters<const Defaults extends Record<keyof typeof MINING, Default>>(defaults: Defaults) {
  return withDefaults(MINING, defaults);
}

/** The thesis ends its multi-start searches by a count of restarts. Ours go on to the limit, unless that count is set. */
export function restartParameters(publishedRestarts: number, restartShare: number) {
  return {
    restarts: { ...RESTARTS, help: `${RESTARTS.help}, ${publishedRestarts} in the thesis` },
    restartShare: {
      min: 0.001,
      max: 1,
      default: restartShare,
      help: "share of the budget after which a search perturbs no more, unless restarts is set",
    },
  } satisfies Parameters;
}
