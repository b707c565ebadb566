import { REGION_PARAMETERS } from "../../../common/routing/regions/parameters.ts";
import { type Parameters, SHARE, withOtherDefaults } from "../../../common/search/parameters.ts";

const SHARED = withOtherDefaults(REGION_PARAMETERS, {
  routePrice: 0,
  smallMoves: 2,
  regionWork: 30,
  wideSweeps: 2000,
  // An anneal seldom moves a large vehicle across the map, and a short one already tells a good start from a poor one.
  freshRounds: 40,
});

export const PARAMETERS = {
  ...SHARED,
  fleetShare: { ...SHARE, default: 0.8, help: "share of ruins that also change vehicles" },
  fleetNoise: {
    min: 0,
    max: 10,
    default: 0.3,
    help: "how far a new solution may stray from the fleet that seems cheapest",
  },
  nearShare: { ...SHARE, default: 0.6, help: "share of new solutions whose dearest vehicles stay near the depot" },
} satisfies Parameters;
