// The orders of a table as jobs: their priorities, and the pairs of rows that are shipments.

import { quote } from "../../basics/errors.ts";
import { PICKUP_TYPE } from "../stops/contents.ts";
import { asksForMore } from "../stops/honouring.ts";
import { typed } from "../stops/role-table.ts";
import type { StopTable } from "../stops/stop-table.ts";
import { hasAny, type Job, jobWith, MOST_PRIORITY, type Task } from "../vrp/model.ts";

/** The priorities that are served are added up, so a higher word must outweigh many of a lower one. */
const PRIORITY_WORDS: [RegExp, number][] = [
  [/^(low(est)?|optional)$/i, 0],
  [/^(|normal|medium|standard|regular|no?|false)$/i, 1],
  [/^(high|important|express|priority|y(es)?|true|x)$/i, 100],
  [/^(urgent|critical|highest|very high)$/i, MOST_PRIORITY],
];

function priorityReader(table: StopTable): (row: number) => number {
  const areWords = table.valuesOf("priority").some((cell) => /^\p{L}/u.test(cell));
  return (row) => {
    const text = table.value(row, "priority");
    if (!areWords)
      return text === "" ? 0 : table.number(row, "priority", { min: 0, max: MOST_PRIORITY, integer: true });
    const cure = `write low, normal, high or urgent in all rows, or a number in all, or give --ignore ${typed(table.heading("priority"))}`;
    return (
      PRIORITY_WORDS.find(([word]) => word.test(text))?.[1] ??
      table.fail(row, "priority", `${quote(text)} is no priority; ${cure}`)
    );
  };
}

function shipmentOf(table: StopTable, tasks: Task[]): Pick<Job, "kind" | "tasks" | "amount"> {
  const last = tasks[tasks.length - 1].place;
  const name = quote(table.text(last, "shipment"));
  const pickups = tasks.filter(({ place, pickup }) => hasAny(pickup) || PICKUP_TYPE.test(table.text(place, "type")));
  if (tasks.length !== 2 || pickups.length !== 1) {
    const cure = `give it one row of the type pickup and one of the type delivery, or clear the cell, or give --ignore ${typed(table.heading("shipment"))}`;
    table.fail(
      last,
      "shipment",
      `the shipment ${name} has ${pickups.length} pickups and ${tasks.length - pickups.length} deliveries; ${cure}`,
    );
  }
  const [from, to] = [pickups[0], tasks.find((task) => task !== pickups[0]) as Task];
  const differs = from.pickup.some(
    (amount, measure) => amount > 0 && to.delivery[measure] > 0 && amount !== to.delivery[measure],
  );
  if (differs || hasAny(from.delivery))
    table.fail(
      last,
      "shipment",
      `the two rows of the shipment ${name} have different loads; give its load once, or the same in both`,
    );
  const none = from.pickup.map(() => 0);
  return {
    kind: "shipment",
    tasks: [from, to].map((task) => ({ ...task, delivery: none, pickup: none })),
    amount: from.pickup.map((amount, measure) => amount || to.delivery[measure]),
  };
}

/** A task's place is its row. */
export function readJobs(table: StopTable, tasks: Task[], skillsOf: (task: Task) => string[]): Job[] {
  const hasShipments = asksForMore(table, "shipment");
  const shipmentAt = (row: number) => (hasShipments ? table.value(row, "shipment").replace(/^0$/, "") : "");
  const tasksOf = new Map<string | number, Task[]>();
  for (const task of tasks) {
    const key = shipmentAt(task.place) || task.place;
    if (!tasksOf.get(key)?.push(task)) tasksOf.set(key, [task]);
  }
  const priorityAt = priorityReader(table);
  return [...tasksOf].map(([key, some]) => {
    const rows = some.map(({ place }) => place);
    return jobWith(some, {
      ...(typeof key === "string" && shipmentOf(table, some)),
      priority: Math.max(...rows.map(priorityAt)),
      skills: [...new Set(some.flatMap(skillsOf))],
    });
  });
}
