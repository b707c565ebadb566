import { vehiclesForLoad } from "../../../common/routing/load-proofs.ts";
import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { VrptwInstance } from "../instance.ts";
import { vehiclesForWork } from "./busiest-interval.ts";
import { incompatibleCustomers } from "./incompatible-customers.ts";

/** Proves lower bounds on the routes of any solution, the quickest first: by load, by windows, and by time. */
export function* proveLeastRoutes(instance: VrptwInstance, budget: Budget, prove: (routes: number) => void): Steps {
  const byLoad = vehiclesForLoad(instance);
  prove(byLoad);
  yield;
  prove(incompatibleCustomers(instance, byLoad + 1).length);
  yield;
  prove(yield* vehiclesForWork(instance, budget));
}
