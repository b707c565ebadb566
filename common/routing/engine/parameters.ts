import { type Parameters, type ParameterValues, SHARE } from "../../search/parameters.ts";

/** The first three are those of SISR (Christiaens and Vanden Berghe, 2020). */
export const ENGINE_PARAMETERS = {
  meanRemoved: { min: 2, max: 50, default: 10, help: "customers removed by a ruin, on average" },
  longestString: { integer: true, min: 1, max: 50, default: 5, help: "most customers that a ruin takes from a route" },
  blinkRate: { min: 0, max: 0.5, default: 0.01, help: "chance that an insertion overlooks a place" },
  relatedShare: { ...SHARE, default: 0.6, help: "share of ruins among customers alike in both place and demand" },
  smallMoves: { integer: true, min: 0, max: 100, default: 4, help: "small moves tried after each ruin" },
  // Small moves lack the downhill pull of greedy insertion, so the same temperature would be hotter for them.
  smallMoveHeat: { min: 0, max: 10, default: 0.7, help: "temperature of a small move, relative to that of a ruin" },
} satisfies Parameters;

export type EngineParameters = ParameterValues<typeof ENGINE_PARAMETERS>;
