import { type Parameters, type ParameterValues, SHARE } from "../../search/parameters.ts";

const NEIGHBOURHOODS = {
  neighbours: { integer: true, min: 8, max: 200, default: 48, help: "nearest customers that a ruin may reach" },
  localTemperature: {
    ...SHARE,
    default: 0.6,
    help: "0 for one temperature everywhere, 1 for one in proportion to the spacing of customers",
  },
};

/** The first five are those of SISR (Christiaens and Vanden Berghe, 2020). */
export const ENGINE_PARAMETERS = {
  meanRemoved: { min: 2, max: 50, default: 10, help: "customers removed by a ruin, on average" },
  longestString: { integer: true, min: 1, max: 50, default: 5, help: "most customers that a ruin takes from a route" },
  splitRate: { ...SHARE, default: 0.5, help: "chance that a string spares a stretch in its middle" },
  splitGrowth: { min: 0, max: 0.99, default: 0.9, help: "chance that this stretch grows by one more customer" },
  blinkRate: { min: 0, max: 0.5, default: 0.01, help: "chance that an insertion overlooks a place" },
  // Small moves lack the downhill pull of greedy insertion, so the same temperature would be hotter for them.
  smallMoveHeat: { min: 0, max: 10, default: 0.7, help: "temperature of a small move, relative to that of a ruin" },
  relatedShare: { ...SHARE, default: 0.6, help: "share of ruins among customers alike in both place and demand" },
  patternShare: { ...SHARE, default: 0.15, help: "share of ruins mended with a pattern's paths" },
  focus: {
    min: 0,
    max: 0.99,
    default: 0.6,
    help: "share of the customers inside a pattern's paths that an anneal skips",
  },
  ...NEIGHBOURHOODS,
} satisfies Parameters;

export type EngineParameters = ParameterValues<typeof ENGINE_PARAMETERS> & { smallMoves: number };
