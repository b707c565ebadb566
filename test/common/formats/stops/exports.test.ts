// Tables like those that order systems export. Each runs with no option but the fleet's and the speed.

import Papa from "papaparse";
import { expect, test } from "vitest";
import { read, solved, verdictOn } from "../../../support/reading.ts";
import { american, clock, dayOf, hhmm, randomDay } from "./day.ts";

const DAY = randomDay(7);

/** What each word of a table's first row below stands for. Any other word is the same in every row. */
const CELLS = {
  name: ({ name }) => name,
  order: ({ order }) => order,
  lat: ({ latitude }) => latitude,
  lon: ({ longitude }) => longitude,
  latlon: ({ latitude, longitude }) => `${latitude},${longitude}`,
  kg: ({ weight }) => weight,
  tonnes: ({ weight }) => (weight / 1000).toFixed(4),
  grams: ({ weight }) => 1000 * weight,
  grouped: ({ weight }) => weight.toLocaleString("en", { minimumFractionDigits: 2 }),
  kgs: ({ weight }) => `${weight} kg`,
  ready: ({ ready }) => clock(ready),
  due: ({ due }) => clock(due),
  readyUs: ({ ready }) => american(ready),
  dueUs: ({ due }) => american(due),
  readyIso: ({ ready }) => `2026-03-02T${clock(ready)}:00.000Z`,
  dueIso: ({ due }) => `2026-03-02T${clock(due)}:00.000Z`,
  readyDated: ({ ready }) => `3/2/2026 ${american(ready)}`,
  dueDated: ({ due }) => `3/2/2026 ${american(due)}`,
  ready4: ({ ready }) => hhmm(ready),
  due4: ({ due }) => hhmm(due),
  window: ({ ready, due }) => `${clock(ready)} - ${clock(due)}`,
  windowUs: ({ ready, due }) =>
    `${american(ready)}-${american(due)}`.replaceAll(":00", "").replaceAll(" ", "").toLowerCase(),
  minutes: ({ service }) => service,
  seconds: ({ service }) => 60 * service,
  span: ({ service }) => `${clock(service)}:00`,
  type: (_, row) => (row === 0 ? "Depot" : "Delivery"),
  row: (_, row) => row,
  street: (_, row) => `${17 * row + 3} High St, Exampleton`,
  phone: (_, row) => `+44 113 496 0${100 + 37 * row}`,
  localPhone: (_, row) => `555-01${10 + row}`,
  postcode: (_, row) => `LS${row + 1} 4AB`,
  zip: (_, row) => `0${810 + 5 * row}`,
  price: (_, row) => (19.99 * row).toFixed(2),
  pounds: (_, row) => `£${(312.5 * row).toLocaleString("en")}`,
  email: (_, row) => `shop${row}@example.com`,
  day: (_, row) => `2026-02-${10 + row}`,
  stamp: (_, row) => `2026-02-${10 + row} 1${row}:41:07`,
  note: (_, row) => ["", "Call first", "Gate 2; ask at the desk", "=not a formula", "Back door\nType: blue"][row % 5],
  rank: (_, row) => ["", "High", "Normal"][row % 3],
};

const EXPORTS = [
  ["Order ID,Customer,Address,Latitude,Longitude,Weight (kg),Phone,Notes", "order name street lat lon kg phone note"],
  [
    "Name,Created at,Total,Currency,Shipping Street,Shipping Zip,Shipping Phone,lat,lng,Total Weight (g)",
    "name stamp price GBP street postcode phone lat lon grams",
  ],
  [
    "order_number,order_date,status,customer_name,email,postcode,geo_lat,geo_lng,weight_kg,order_total",
    "order day processing name email postcode lat lon kg price",
  ],
  [
    "Auftrag;Name;Straße;PLZ;Breitengrad;Längengrad;Gewicht (kg);Telefon;Betrag",
    "order name street zip lat lon kg phone price",
  ],
  [
    "Consignment,Consignee,Postcode,Service,Gross Weight (t),Lat,Long,COD Amount",
    "order name postcode Express tonnes lat lon pounds",
  ],
  ["#,Client,GPS,Load,Contact number,Invoice value,Paid", "row name latlon kgs localPhone price yes"],
  [
    "Sales Order\tCompany\tCity\tZIP\tLatitude\tLongitude\tQty\tNet Weight (kg)\tUnit Price",
    "order name Exampleton zip lat lon row grouped price",
  ],
  [
    "Ref,Recipient,Delivery Date,Order Date,Delivery Latitude,Delivery Longitude,Wt (kg),Priority,Mobile",
    "order name 2026-03-02 day lat lon kg rank phone",
  ],
  [
    "orderId,customerName,type,latitude,longitude,weightKg,updatedAt,totalPrice,phoneNumber",
    "order name type lat lon kg stamp price phone",
  ],
  [
    "Store,Store No,Region,Lat,Lon,Weight,Weight Unit,Manager Phone,Credit Limit",
    "name row North lat lon kg kg_ phone pounds",
  ],
  [
    "Order ID,Customer,Address,Latitude,Longitude,Weight (kg),Window Start,Window End,Service (min),Type,Priority,Notes",
    "order name street lat lon kg ready due minutes type rank note",
  ],
  [
    "Location,Address,Zip,Lat,Lng,Time From,Time To,Duration,Load,Phone,Value",
    "name street zip lat lon readyUs dueUs minutes kg localPhone price",
  ],
  [
    "id,name,lat,lon,time_window,service_seconds,demand,phone,postcode,price",
    "row name lat lon window seconds kg phone postcode price",
  ],
  [
    "jobId,recipient,latitude,longitude,timeWindowStart,timeWindowEnd,serviceTime,quantity,createdAt,email",
    "order name lat lon readyIso dueIso minutes kg stamp email",
  ],
  [
    "Order No;Customer;Postcode;Latitude;Longitude;Opens;Closes;Unloading (mins);Weight (kg);Tel;Order Value",
    "order name postcode lat lon ready4 due4 minutes kg phone price",
  ],
  [
    "Stop,Street,Lat/Long,Delivery Window,Stop Time,Packages,Phone,Tip,Instructions",
    "name street latlon windowUs span kg localPhone price note",
  ],
  [
    "Order #,Site Name,Latitude,Longitude,Earliest Arrival,Latest Arrival,Dwell Time (min),Cases,Order Placed,Zip Code,Amount Due",
    "order name lat lon readyDated dueDated minutes kg stamp zip price",
  ],
  [
    "Tracking Number,Name,Address Line 1,Post Code,LAT,LONG,Delivery Slot,Time on site,Weight in kg,Parcel value,Time zone",
    "order name street postcode lat lon window minutes kg pounds Europe/London",
  ],
  [
    "Customer ID\tCustomer Name\tLatitude\tLongitude\tStart Time\tEnd Time\tService Duration\tUnits\tBalance\tPhone 1\tPhone 2",
    "row name lat lon ready due span kg price phone localPhone",
  ],
  [
    "Shipment ID,Depot,Customer,Date,Lat,Lon,Not Before,Not After,Service Time (s),Total Weight (kg),Freight Charge,Postcode",
    "order Leeds name 02/03/2026 lat lon ready due seconds kg price postcode",
  ],
];

const KILOGRAMS = { tonnes: 1000, grams: 0.001 };

test.each(EXPORTS)("an export with %s is planned whole", (header, cells) => {
  const words = cells.split(" ");
  const [delimiter] = /[,;\t]/.exec(header);
  const written = (cell) => (delimiter === ";" ? String(cell).replace(/^(-?\d+)\.(\d+)$/, "$1,$2") : cell);
  const rows = DAY.map((stop, row) => words.map((word) => written(CELLS[word]?.(stop, row) ?? word.replace("_", ""))));
  const text = `${header}\n${Papa.unparse(rows, { delimiter, newline: "\n" })}\n`;
  const isTimed = /ready|window/.test(cells);
  const [problem, options] = isTimed
    ? ["vrptw", { capacity: 2000, speed: 40 }]
    : [
        "hfvrp",
        { fleet: { content: "Vehicle,Payload (kg),Cost per km,Year\nVan 1,3000,1,2019\nLorry,9000,2,2021\n" } },
      ];
  const { file, warnings } = read(problem, text, options);
  const kilograms = KILOGRAMS[words.find((word) => word in KILOGRAMS)] ?? 1;
  const expected = DAY.map(({ order, ready, due, service, ...stop }) =>
    isTimed ? { ...stop, ready, due, service } : stop,
  );
  expect([dayOf(file.data, kilograms), warnings]).toEqual([expected, []]);
  if (!isTimed)
    expect(file.data.types.map(({ capacity, count }) => [capacity * kilograms, count])).toEqual([
      [3000, 1],
      [9000, 1],
    ]);

  const plan = solved(problem, file).written("csv");
  expect(verdictOn(problem, file, plan).violations).toEqual([]);
  for (const word of words.filter((each) => /^(order|postcode|zip|street|email)$/.test(each)))
    expect(plan).toContain(CELLS[word](DAY[3], 3));
});
