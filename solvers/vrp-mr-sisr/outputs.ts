import { degreesOf } from "../../common/formats/routing/degrees.ts";
import { dayOfModel } from "../../common/plans/day.ts";
import { dayFeatures, dayTable } from "../../common/plans/day-table.ts";
import { featureCollection, LACKS_DEGREES } from "../../common/plans/geojson.ts";
import { faultOfPage, planPage } from "../../common/plans/page/page.ts";
import type { Plan } from "../../common/routing/plan.ts";
import type { OutputFormat } from "../../common/solving/solver.ts";
import type { VrpInstance } from "./instance.ts";
import { leftOutOf, partsOf, timetablesOf } from "./results.ts";
import { vroomResponse } from "./vroom-response.ts";

const dayOf = (instance: VrpInstance, plan: Plan) =>
  dayOfModel(instance.model, timetablesOf(instance, plan), leftOutOf(instance, plan));

export const outputFormats: Record<string, OutputFormat<VrpInstance, Plan>> = {
  csv: { write: (instance, plan) => dayTable(dayOf(instance, plan)) },
  geojson: {
    faultOf: ({ model }) => (degreesOf(model.places) ? undefined : LACKS_DEGREES),
    write(instance, plan, cost) {
      const { timetables, ...parts } = partsOf(instance, plan);
      const features = dayFeatures(dayOf(instance, plan), degreesOf(instance.model.places) as number[][]);
      return featureCollection(cost, parts, features);
    },
  },
  html: {
    faultOf: ({ tasks }) => faultOfPage(tasks.length),
    write: (instance, plan, cost, { name }) => planPage(dayOf(instance, plan), { name, cost }),
  },
  vroom: {
    write: (instance, plan, cost) =>
      `${JSON.stringify(vroomResponse(instance.model, timetablesOf(instance, plan), leftOutOf(instance, plan), cost))}\n`,
  },
};
