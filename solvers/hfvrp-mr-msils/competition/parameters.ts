import { REGION_PARAMETERS, TRAITS } from "../../../common/routing/regions/parameters.ts";
import { type Parameters, SHARE, withOtherDefaults } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  ...withOtherDefaults(REGION_PARAMETERS, { routePrice: 0, smallMoves: 2 }),
  fleetShare: { ...SHARE, default: 0.8, help: "share of ruins that also change vehicles" },
} satisfies Parameters;

/** An anneal seldom moves a large vehicle across the map, so a fleet takes longer to settle, and other starts pay sooner. */
export const FLEET_TRAITS = { ...TRAITS, wideDivisor: 300, memberFactor: 2.5, fewestMembers: 2 };
