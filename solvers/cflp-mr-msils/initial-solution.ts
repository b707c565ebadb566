import { BadStartError } from "../../common/cli/errors.ts";
import { readShipments } from "../../common/formats/shipment-lines.ts";
import { readLastSolution } from "../../common/formats/solution-stream.ts";
import type { Source } from "../../common/formats/source.ts";
import { costOrFault, type FacilityInstance, type Shipments } from "./instance.ts";
import { joined } from "./reduction.ts";

export function readInitialShipments(source: Source, instance: FacilityInstance): Shipments {
  const written = readShipments(source.name, readLastSolution(source));
  const shipments = written.shipments.filter(({ quantity }) => quantity !== 0);
  const fault = written.isWhole ? costOrFault(instance, shipments) : "it is empty or cut off";
  if (typeof fault === "string") throw new BadStartError(source.name, undefined, fault);
  return joined(instance, shipments);
}
