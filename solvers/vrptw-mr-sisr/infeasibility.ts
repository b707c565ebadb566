import { listed } from "../../common/basics/values.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import { allOf, proveOverloaded, tooHeavy } from "../../common/routing/load-proofs.ts";
import { customerName, customersInFileOrder } from "../../common/routing/numbering.ts";
import { incompatibleCustomers } from "./bounds/incompatible-customers.ts";
import { shownTime, type VrptwInstance } from "./instance.ts";
import { earliestArrivals, shortestReturns } from "./reach.ts";

function emptyWindows(instance: VrptwInstance): string[] {
  const { ready, due } = instance.sequencing;
  return [DEPOT, ...customersInFileOrder(instance)]
    .filter((node) => ready[node] > due[node])
    .map((node) => {
      const name = node === DEPOT ? "the depot" : customerName(instance, node);
      return `the window of ${name} closes at ${shownTime(instance, due[node])}, before it opens at ${shownTime(instance, ready[node])}`;
    });
}

function outOfReach(instance: VrptwInstance): string[] {
  const { sequencing: windows } = instance;
  const suspects = customersInFileOrder(instance).filter((customer) => !windows.admits([customer]));
  if (suspects.length === 0) return [];
  const arrivalAt = earliestArrivals(instance, DEPOT);
  const returnFrom = shortestReturns(instance);
  return suspects.flatMap((customer) => {
    const name = customerName(instance, customer);
    const arrival = arrivalAt(customer);
    const back = windows.departure(customer, arrival) + returnFrom(customer);
    if (arrival > windows.due[customer])
      return `${name} cannot be reached before ${shownTime(instance, arrival)}, and its window closes at ${shownTime(instance, windows.due[customer])}`;
    if (back <= windows.due[DEPOT]) return [];
    return `no vehicle that serves ${name} is back before ${shownTime(instance, back)}, and the depot closes at ${shownTime(instance, windows.due[DEPOT])}`;
  });
}

function tooMuchService(instance: VrptwInstance): string | undefined {
  const { sequencing: windows, vehicles, metric } = instance;
  const service = windows.service.subarray(1).reduce((sum, time) => sum + time, 0);
  const day = windows.due[DEPOT] - windows.departure(DEPOT, 0);
  if (vehicles >= metric.size - 1 || service <= vehicles * day) return undefined;
  return `the total service time ${shownTime(instance, service)} is above VEHICLES ${vehicles} times the ${shownTime(instance, day)} that the depot is open`;
}

function tooManyAtOnce(instance: VrptwInstance): string | undefined {
  const { vehicles, customerNumber, names } = instance;
  const customers = incompatibleCustomers(instance, vehicles + 1).sort(
    (one, other) => customerNumber[one] - customerNumber[other],
  );
  if (customers.length === 0) return undefined;
  const called = listed(
    customers.map((customer) => (names ? customerName(instance, customer) : String(customerNumber[customer]))),
  );
  return `no two of ${names ? "" : "customers "}${called} can be served in time by one vehicle, so they need ${customers.length}, above VEHICLES ${vehicles}`;
}

export function proveInfeasible(instance: VrptwInstance): string | undefined {
  return (
    allOf(emptyWindows(instance)) ??
    allOf([...tooHeavy(instance), ...outOfReach(instance)]) ??
    proveOverloaded(instance) ??
    tooMuchService(instance) ??
    tooManyAtOnce(instance)
  );
}
