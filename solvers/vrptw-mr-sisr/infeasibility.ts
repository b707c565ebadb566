import { DEPOT } from "../../common/routing/instance.ts";
import { proveOverloaded } from "../../common/routing/load-proofs.ts";
import { customerName, customersInFileOrder } from "../../common/routing/numbering.ts";
import { incompatibleCustomers } from "./bounds/incompatible-customers.ts";
import { shownTime, type VrptwInstance } from "./instance.ts";
import { earliestArrivals, shortestReturns } from "./reach.ts";

const MOST_LISTED = 8;

function emptyWindow(instance: VrptwInstance): string | undefined {
  const { ready, due } = instance.sequencing;
  const node = [DEPOT, ...customersInFileOrder(instance)].find((node) => ready[node] > due[node]);
  if (node === undefined) return undefined;
  const name = node === DEPOT ? "the depot" : customerName(instance, node);
  return `the window of ${name} closes at ${shownTime(instance, due[node])}, before it opens at ${shownTime(instance, ready[node])}`;
}

function unreachableCustomer(instance: VrptwInstance): string | undefined {
  const { sequencing: windows } = instance;
  const suspects = customersInFileOrder(instance).filter((customer) => !windows.admits([customer]));
  if (suspects.length === 0) return undefined;
  const arrivalAt = earliestArrivals(instance, DEPOT);
  const returnFrom = shortestReturns(instance);
  for (const customer of suspects) {
    const name = customerName(instance, customer);
    const arrival = arrivalAt(customer);
    const back = windows.departure(customer, arrival) + returnFrom(customer);
    if (arrival > windows.due[customer])
      return `${name} cannot be reached before ${shownTime(instance, arrival)}, and its window closes at ${shownTime(instance, windows.due[customer])}`;
    if (back > windows.due[DEPOT])
      return `no vehicle that serves ${name} is back before ${shownTime(instance, back)}, and the depot closes at ${shownTime(instance, windows.due[DEPOT])}`;
  }
  return undefined;
}

function tooMuchService(instance: VrptwInstance): string | undefined {
  const { sequencing: windows, vehicles, metric } = instance;
  const service = windows.service.subarray(1).reduce((sum, time) => sum + time, 0);
  const day = windows.due[DEPOT] - windows.departure(DEPOT, 0);
  if (vehicles >= metric.size - 1 || service <= vehicles * day) return undefined;
  return `the total service time ${shownTime(instance, service)} is above VEHICLES ${vehicles} times the ${shownTime(instance, day)} that the depot is open`;
}

function tooManyAtOnce(instance: VrptwInstance): string | undefined {
  const { vehicles, customerNumber } = instance;
  const numbers = incompatibleCustomers(instance, vehicles + 1).map((customer) => customerNumber[customer]);
  if (numbers.length === 0) return undefined;
  const listed = numbers.sort((first, second) => first - second).slice(0, MOST_LISTED);
  const others = numbers.length > MOST_LISTED ? ` and ${numbers.length - MOST_LISTED} more` : "";
  return `no two of customers ${listed.join(", ")}${others} can be served in time by one vehicle, so they need ${numbers.length}, above VEHICLES ${vehicles}`;
}

export function proveInfeasible(instance: VrptwInstance): string | undefined {
  return (
    emptyWindow(instance) ??
    proveOverloaded(instance) ??
    unreachableCustomer(instance) ??
    tooMuchService(instance) ??
    tooManyAtOnce(instance)
  );
}
