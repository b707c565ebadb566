// Tables of orders and of vehicles, as vrp-mr-sisr reads them.

import { expect, test } from "vitest";
import { readOptions } from "../../../common/basics/options.ts";
import { decodeSource } from "../../../common/formats/text/source.ts";
import { vehicleNamer } from "../../../common/formats/vrp/model.ts";
import { vrp } from "../../../common/formats/vrp/vrp.ts";
import { scratchFolder } from "../../support/programs.ts";

const inScratch = scratchFolder();
const warnings = [];

/** Each row is its name, and its cells after the coordinates. */
function read(headings, rows, fleet = undefined, given = {}) {
  const lines = rows.map((row, index) => row.replace(/,|$/, (comma) => `,50.0${index},8.0${index % 2}${comma}`));
  const text = [`name,lat,lon${headings && `,${headings}`}`, ...lines].join("\n");
  const options = readOptions(vrp.options, {
    speed: 30,
    ...(fleet && { fleet: inScratch("fleet.csv", fleet) }),
    ...given,
  });
  warnings.length = 0;
  const model = vrp.readInstance(decodeSource("orders.csv", Buffer.from(text)), options, (warning) =>
    warnings.push(warning),
  );
  vrp.checkData(model);
  return model;
}

const ofTasks = ({ jobs }, field) => jobs.flatMap(({ tasks }) => tasks.map((task) => task[field]));
const ofVehicles = ({ vehicleTypes }, field) => vehicleTypes.map((type) => type[field]);
const servers = ({ jobs, vehicleTypes }) =>
  jobs.map((job) =>
    vehicleTypes.flatMap(({ name, skills }) => (job.skills.every((skill) => skills.includes(skill)) ? name : [])),
  );
const ofDay = (fleet, given) => read("", ["Depot", "A"], fleet, given);

test("each load is limited by the capacity of its measure, in its own unit", () => {
  const model = read(
    "Weight (kg),Volume (l),quantity",
    ["Depot,,,", "A,700,500,3"],
    "vehicle,payload (t),volume (m3)\nVan,1.2,8",
  );
  expect([model.measures, ofTasks(model, "delivery"), ofVehicles(model, "capacity")]).toEqual([
    ["Weight (kg)", "Volume (l)"],
    [[700, 500]],
    [[1200, 8000]],
  ]);
});

test("a bare capacity is for the weight, and a load without a limit is named", () => {
  expect(ofVehicles(read("volume,weight", ["Depot,0,0", "A,2,70"], undefined, { capacity: 800 }), "capacity")).toEqual([
    [800, Infinity],
  ]);
  expect(warnings).toEqual([expect.stringContaining('nothing limits "volume"')]);
});

test("pickups are in a column of their own, or on rows of that type", () => {
  const model = read("type,demand,pickup", ["Depot,depot,,", "A,delivery,5,2", "B,pickup,4,", "C,,,3"], undefined, {
    capacity: 9,
  });
  expect([ofTasks(model, "delivery"), ofTasks(model, "pickup")]).toEqual([
    [[5], [0], [0]],
    [[2], [4], [3]],
  ]);
  const returns = read("Weight (kg),Pickup weight (t)", ["Depot,,", "A,5,0.2"], undefined, { capacity: 900 });
  expect(ofTasks(returns, "pickup")).toEqual([[200]]);
});

test("two rows with one shipment are its pickup and its delivery, in any order", () => {
  const rows = ["Depot,depot,,", "To,delivery,S1,", "Plain,delivery,,2", "From,pickup,S1,4"];
  const [shipment, single] = read("type,shipment,demand", rows, undefined, { capacity: 9 }).jobs;
  expect([shipment.kind, shipment.amount, shipment.tasks.map(({ name }) => name), single.kind]).toEqual([
    "shipment",
    [4],
    ["From", "To"],
    "single",
  ]);
});

test("priorities are words or numbers, and skills are lists in any case", () => {
  const { jobs, vehicleTypes } = read(
    "priority,skills",
    ["Depot,,", "A,High,Tail lift; ADR", "B,,", "C,low,lorry"],
    "vehicle,type,skills\nL1,Lorry,adr/tail-lift\nV1,Van,",
  );
  expect(jobs.map(({ priority, skills }) => [priority, skills])).toEqual([
    [100, ["taillift", "adr"]],
    [1, []],
    [0, ["lorry"]],
  ]);
  expect(vehicleTypes.map(({ skills }) => skills)).toEqual([["adr", "taillift", "lorry"], []]);
  expect(read("priority", ["Depot,", "A,7", "B,"]).jobs.map(({ priority }) => priority)).toEqual([7, 0]);
});

test("a fleet has shifts, breaks, limits, reloads and costs", () => {
  const headings =
    "vehicle,shift_start,shift_end,break_start,break_end,break,max_hours,max_km,max_stops,reloads,cost_per_hour,cost_per_km";
  const [full, bare] = ofDay(
    `${headings}\nA,8:00,16:30,12:00,13:00,30,7.5,120,20,2,30,0.5\nB,,,,,,,,,,,1`,
  ).vehicleTypes;
  expect(full).toMatchObject({ shift: [480, 990], breaks: [{ windows: [[720, 780]], service: 30 }], maxDuration: 450 });
  expect(full).toMatchObject({
    maxDistance: 120_000,
    maxTasks: 20,
    maxReloads: 2,
    reloadDepots: [0],
    durationCost: 0.5,
    distanceCost: 0.0005,
  });
  expect(bare).toMatchObject({
    shift: [0, Infinity],
    breaks: [],
    maxDuration: Infinity,
    maxDistance: Infinity,
    reloadDepots: [],
  });
});

test("a break without a length lasts from its start to its end, and one without times falls in the middle of the shift", () => {
  const breaks = ofVehicles(
    ofDay("vehicle,shift,break_start,break_end,break\nA,8:00-17:00,12:00,12:45,\nB,8:00-17:00,,,20"),
    "breaks",
  );
  expect(breaks).toMatchObject([[{ windows: [[720, 720]], service: 45 }], [{ windows: [[660, 840]], service: 20 }]]);
});

test("a night shift takes its break and its stops after midnight", () => {
  const model = read(
    "window",
    ["Depot,", "A,01:00-02:00"],
    "vehicle,shift_start,shift_end,break_start,break_end,break\nA,22:00,06:00,01:00,02:00,30",
  );
  expect([ofVehicles(model, "shift"), model.vehicleTypes[0].breaks[0].windows, ofTasks(model, "windows")]).toEqual([
    [[1320, 1800]],
    [[1500, 1560]],
    [[[1500, 1560]]],
  ]);
});

test("where nothing gives the day's hours, stops are served from 8 to 22", () => {
  const rows = ["A,", "B,before 7:00", "C,8:00-9:00; 15:00-16:00"];
  const twice = [
    [480, 540],
    [900, 960],
  ];
  expect(ofTasks(read("window", ["Depot,", ...rows]), "windows")).toEqual([[[480, 1320]], [[300, 420]], twice]);
  expect(ofTasks(read("window", ["Depot,5:00-23:00", ...rows]), "windows")).toEqual([
    [[0, Infinity]],
    [[0, 420]],
    twice,
  ]);
  expect(ofDay(undefined, { speed: undefined }).clock).toBe("none");
});

test("vehicles start and end at the rows that they name, and an order may need its own depot", () => {
  const rows = ["Leeds depot,depot,", "York depot,depot,", "Home,,", "A,,York", "B,,Leeds"];
  const model = read("type,depot", rows, "vehicle,start,end\nV1,York,\nV2,Leeds depot,Home\nV3,leeds,anywhere");
  const named = (field) => ofVehicles(model, field).map((depot) => model.depots[depot]?.name);
  expect([named("start"), named("end")]).toEqual([
    ["York depot", "Leeds depot", "Leeds depot"],
    ["York depot", "Home", undefined],
  ]);
  expect(servers(model)).toEqual([["V1"], ["V2", "V3"]]);
});

test("without a limit on vehicles, each depot has its own, and no two vehicles have one name", () => {
  const model = read("", ["Depot Leeds", "Depot York", "A", "B"]);
  expect([1, 2, 3].map(vehicleNamer(model))).toEqual(["Depot Leeds 1", "Depot Leeds 2", "Depot York 1"]);
  expect([1, 2].map(vehicleNamer(ofDay("vehicle,max_stops\nVan,3\nVan,4")))).toEqual(["Van 1", "Van 2"]);
});

test("a pickup for a depot needs a vehicle that ends there", () => {
  const rows = ["North,depot,,", "S,depot,,", "A,pickup,5,North", "B,delivery,5,S"];
  expect(servers(read("type,weight,depot", rows, "vehicle,weight,start,end\nV1,9,North,S\nV2,9,S,North"))).toEqual([
    ["V2"],
    ["V2"],
  ]);
  const short = read("type", ["N,depot", "S,depot", "A,"], "vehicle,depot,returns\nV1,N,no\nV2,S,yes");
  expect([ofVehicles(short, "start"), ofVehicles(short, "end")]).toEqual([
    [0, 1],
    [undefined, 1],
  ]);
});

test("a column that both tables have ties orders to vehicles, unless it is one of remarks", () => {
  const rows = ["Depot,,,", "A,Two,no,Ring", "B,,Yes,", "C,,,"];
  const model = read(
    "Assigned driver,refrigerated,notes",
    rows,
    "vehicle,driver,refrigerated,notes\nV1,One,y,New tyres\nV2,Two,n,",
  );
  expect(servers(model)).toEqual([["V2"], ["V1"], ["V1", "V2"]]);
});

test("one time among words makes a column one of windows or of shifts", () => {
  expect(ofTasks(read("slot", ["Depot,", "A,14-16", "B,any", "C,any"]), "windows")[0]).toEqual([[840, 960]]);
  const fleet = ofDay("vehicle,hours,break\nA,14:00-22:00,18:00-18:30\nB,flexible,\nC,any,");
  expect(fleet.vehicleTypes[0]).toMatchObject({
    shift: [840, 1320],
    breaks: [{ windows: [[1080, 1080]], service: 30 }],
  });
  expect(() => ofDay("vehicle,shift\nA,early")).toThrow('"early" is no shift');
  expect(() => read("appointment", ["Depot,", "A,14:00", "B,any", "C,any"])).toThrow("holds times");
});

test("beside a day shift, or a depot that never shuts, a night shift still serves the small hours", () => {
  const fleet = "vehicle,shift\nDay,08:00-16:00\nNight,20:00-03:00";
  for (const hours of ["", "00:00-23:59"]) {
    const model = read("window", [`Depot,${hours}`, "A,01:00-02:00", "B,before 10:00"], fleet);
    expect([ofTasks(model, "windows"), model.depots[0].window]).toEqual([
      [[[1500, 1560]], [[0, 600]]],
      [0, Infinity],
    ]);
  }
});

test.each([
  ["", ["Leeds depot", "A"], "vehicle,depot\nV,Bradford", /fleet.csv:2: .*no one depot .* "Bradford"; add a row/],
  ["", ["Depot Leeds", "Depot York", "A"], "vehicle,max_stops\nV,4", /several depots.*name it in a column "depot"/],
  [
    "type,shipment",
    ["Depot,depot,", "A,pickup,1", "B,pickup,1"],
    undefined,
    /orders.csv:4: .*2 pickups and 0 deliveries/,
  ],
  [
    "type,shipment,demand",
    ["Depot,depot,,", "A,pickup,1,3", "B,delivery,1,4"],
    "type,capacity\nvan,9",
    /different loads/,
  ],
  ["pickup_lat,pickup_lon", ["Depot,,", "A,50,8"], undefined, /a row of its own/],
  ["priority", ["Depot,", "A,soonish"], undefined, /"soonish" is no priority/],
  ["demand", ["Depot,0", "A,3"], undefined, /give --capacity, or --fleet/],
  ["weight", ["Depot,0", "A,3", "B,"], "type,capacity\nvan,9", /orders.csv:4: column "weight"/],
  ["", ["Depot", "A"], "vehicle,shift_start,shift_end\nV,9:00,5:00", /shift ends at 05:00, before it begins/],
  ["", ["Depot", "A"], "vehicle,max_duration\nV,8", /8 seems not to be minutes/],
  ["", ["Depot", "A"], "vehicle,range\nV,80", /its unit is not known/],
  ["", ["Depot", "A"], "vehicle,reloads\nV,maybe", /neither yes, no nor a count/],
])("orders with %j and %j are refused beside the fleet %j", (headings, rows, fleet, message) => {
  expect(() => read(headings, rows, fleet)).toThrow(message);
});
