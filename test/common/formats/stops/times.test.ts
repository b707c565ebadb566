import { expect, test } from "vitest";
import { read } from "../../../support/reading.ts";

function dataOf(header, rows, options = {}) {
  const lines = rows.map((cells, row) => `${row === 0 ? "Depot" : `S${row}`},50.0${row},8,${cells}`);
  return read("vrptw", `name,lat,lon,${header}\n${lines.join("\n")}\n`, { speed: 30, ...options }).file.data;
}

function windowsOf(header, rows, options?) {
  const { ready, due } = dataOf(header, rows, options);
  return ready.map((time, row) => [time / 60, due[row] / 60]);
}

test.each([
  ["9-11am", 9, 11],
  ["11-1pm", 11, 13],
  ["1 - 3 PM", 13, 15],
  ["8-12", 8, 12],
  ["between 8h30 and noon", 8.5, 12],
  ["before 10:00", 0, 10],
  ["after 2pm", 14, Infinity],
  ["14:00-", 14, Infinity],
  ["any time", 0, Infinity],
  ["n/a", 0, Infinity],
  ["20:00-00:00", 20, 24],
  ["2026-03-02 08:00-10:00", 8, 10],
  ["2026-03-02T08:00/2026-03-03T01:00", 8, 25],
])("the window %s is from hour %d to %d", (cell, ready, due) => {
  expect(windowsOf("window", ["", cell])[1]).toEqual([ready, due]);
});

test("a night's times go on past 24:00, whether or not the depot has hours", () => {
  const stops = ["23:00,01:00", "02:00,03:00", "22:00,23:00", ",04:00", "01:00,"];
  const night = [
    [23, 25],
    [26, 27],
    [22, 23],
    [0, 28],
    [25, Infinity],
  ];
  expect(windowsOf("ready,due", ["22:00,06:00", ...stops, "00:00,23:59"])).toEqual([[22, 30], ...night, [0, Infinity]]);
  expect(windowsOf("ready,due", [",", ...stops]).slice(1)).toEqual(night);
  expect(windowsOf("ready,due", ["14:00,", "08:00,10:00"])[1]).toEqual([8, 10]);
});

test("dates count from the first day, in the first time zone", () => {
  const rows = ["2026-03-02T22:00+01:00,2026-03-03T06:00+01:00", "2026-03-02T23:30Z,2026-03-03T01:00Z"];
  expect(windowsOf("ready,due", rows)).toEqual([
    [22, 30],
    [24.5, 26],
  ]);
  for (const [first, second] of [
    ["02/03", "03/03"],
    ["03/02", "03/03"],
  ])
    expect(windowsOf("ready,due", [`${first}/2026 22:00,${second}/2026 06:00`, ","])[0]).toEqual([22, 30]);
});

test.each([
  ["seconds", "28800,61200", "30600,34200"],
  ["hours", "8,17", "8.5,9.5"],
  ["hhmm", "800,1700", "830,930"],
  ["hhmm", "8.00,17.00", "8.30,9.30"],
])("bare times in %s are asked about, and then read", (timeUnit, ...rows) => {
  expect(() => dataOf("ready,due", rows)).toThrow("give --time-unit");
  expect(windowsOf("ready,due", rows, { timeUnit })).toEqual([
    [8, 17],
    [8.5, 9.5],
  ]);
});

test("bare minutes stay minutes, and so does any time on a plane without a speed", () => {
  expect(dataOf("ready,due", ["0,99999", "480,600", "0,99999"]).due).toEqual([99999, 600, 99999]);
  expect(dataOf("ready,due", ["7,17", "8,9"], { timeUnit: "minutes" }).due).toEqual([17, 9]);
  expect(read("vrptw", "x,y,ready,due\n0,0,0,20\n1,1,2,9\n").file.data.due).toEqual([20, 9]);
});

test.each([
  [
    "ready,due",
    ["8:00,18:00", "9:00,5:00"],
    /^file:3: column "due": 5:00 may be in the afternoon; write 17:00, or 29:00/,
  ],
  ["ready,due", ["17:00,8:00", ","], /^file:2: .*write 32:00 for the next day$/],
  ["ready,due", ["8:00,18:00", "9,12"], /^file:3: column "ready": 9 seems not to be minutes/],
  ["ready,due", ["8:00,18:00", "soon,"], /^file:3: column "ready": "soon" is no time/],
  ["window", ["", "8:00-10:00; 14:00-16:00"], /^file:3: .*has several windows.*vrp-mr-sisr/],
  ["window", ["", "morning"], /^file:3: .*is no window/],
  [
    "ready,due,ready2,due2",
    [",,,", "8:00,9:00,14:00,15:00"],
    /"ready2" holds times .*--column ROLE=ready2, or --ignore ready2$/,
  ],
  ["window", ["", "9-12", "1-5"], /^file:4: .*5 may be in the afternoon; write 17:00, or 05:00/],
  ["ready,due", ["8:00,", "930,1100"], /give --time-unit hhmm/],
  ["ready,due", [",", "0.375,0.5"], /format the column as times/],
  ["Booked Slot", ["", "9:00-10:00"], /"Booked Slot" holds times/],
  ["Appointment", ["", "before 10am", "Morning"], /"Appointment" holds times/],
  ["Appointment", ["", "10:30"], /"Appointment" holds times/],
  ["time_limit", ["", "600"], /"time_limit" holds times/],
  ["service", ["", "900"], /^file:3: column "service": 900 would be a visit of 900 minutes; give --time-unit seconds/],
  ["service", ["", "15:00"], /write 15 minutes as 0:15/],
  ["Delivery Date", ["", "2026-03-02", "2026-03-03"], /"Delivery Date" gives several days/],
])("a table with %s of %j is refused", (header, rows, message) => {
  expect(() => dataOf(header, rows)).toThrow(message);
});

test("--column and --ignore are the cures for an unknown column, and must name one", () => {
  const rows = ["", "10:30"];
  expect(dataOf("Appointment", rows, { column: "due=appointment" }).due).toEqual([Infinity, 630]);
  expect(dataOf("Appointment", rows, { ignore: "Appointment" }).due).toEqual([Infinity, Infinity]);
  expect(() => dataOf("due", rows, { ignore: "Apointment" })).toThrow('no table for it has a column "Apointment"');
  expect(() => dataOf("due", rows, { column: "redy=due" })).toThrow("did you mean ready?");
});
