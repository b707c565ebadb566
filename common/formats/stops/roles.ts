// What the columns of a user's tables can mean. Every routing program reads them by this one description.

import { LOAD_MEASURES } from "./units.ts";

export interface Role {
  /** A table may have many columns of one "text" role, and the best heading is taken. Of any other there must be one. */
  type: "text" | "number" | "time";
  /** Without case, punctuation or units, the best first. */
  headings: string;
  /** Headings that mean this only above clock times. */
  timeHeadings?: string;
  /** Those that its unit can have. */
  measures?: readonly string[];
  /** What the column gives, in the words of a program that cannot honour it. */
  gives?: string;
}

export interface TableKind<Name extends string> {
  roles: Record<Name, Role>;
  /** Words that may stand before a heading and change nothing, as in "Total weight". */
  qualifiers: string[];
}

const text = (headings: string, gives?: string): Role => ({ type: "text", headings, gives });
const number = (headings: string, measures?: string[], gives?: string): Role => ({
  type: "number",
  headings,
  measures,
  gives,
});
const time = (headings: string, gives: string, timeHeadings?: string): Role => ({
  type: "time",
  headings,
  timeHeadings,
  measures: ["time"],
  gives,
});

const LOADS = {
  weight: number("weight wt mass payload gewicht poids peso", ["weight"]),
  volume: number("volume vol cube volumen", ["volume"]),
  pallets: number("pallets pallet palletspaces palletcount paletten", LOAD_MEASURES),
};

const STOP_ROLES = {
  name: text(
    "name stopname customername stop customer client recipient consignee company location place site store label address city",
  ),
  order: text("orderid orderno ordernumber orderref order shipmentid jobid deliveryid trackingnumber consignment"),
  id: text("id stopid customerid node no number ref reference"),
  type: text("type kind"),
  status: text("status"),
  depot: text("depot isdepot warehouse shipfrom"),
  latitude: number("latitude lat latitud breitengrad", ["angle"]),
  longitude: number("longitude lon lng long longitud langengrad", ["angle"]),
  coordinates: text("latlon latlng latlong latitudelongitude gps coordinates"),
  x: number("x xcoord xcoordinate easting", ["distance"]),
  y: number("y ycoord ycoordinate northing", ["distance"]),
  demand: number("demand demands load", LOAD_MEASURES),
  quantity: number(
    "quantity qty parcels packages pieces items units boxes cartons cases crates totes menge",
    LOAD_MEASURES,
  ),
  ...LOADS,
  unit: text("uom unitofmeasure weightunit loadunit"),
  pickup: number(
    "pickup pickups pickupquantity pickupqty pickupdemand collect collection returns backhaul",
    LOAD_MEASURES,
    "pickups",
  ),
  pickup_weight: number("pickupweight returnweight", ["weight"], "pickups"),
  pickup_volume: number("pickupvolume returnvolume", ["volume"], "pickups"),
  shipment: text("shipment pickupid pair pairid", "shipments"),
  origin: text("pickuplatitude pickuplat pickupx", "a second place for an order"),
  date: text(
    "deliverydate shipdate date day deliveryday visitdate servicedate requesteddate scheduleddate",
    "several days",
  ),
  ready: time(
    "ready readytime earliest earliesttime earlieststart earliestarrival open opens opentime openingtime notbefore deliverafter " +
      "twearly twstart twfrom twopen windowstart windowfrom windowopen timewindowstart timewindowfrom slotstart timefrom fromtime",
    "time windows",
    "start starttime from after",
  ),
  due: time(
    "due duetime duedate latest latesttime lateststart latestarrival deadline close closes closetime closingtime notafter " +
      "deliverby deliverbefore twlate twend twto twclose windowend windowto windowclose timewindowend timewindowto slotend timeto totime",
    "time windows",
    "end endtime to until before by",
  ),
  window: time("timewindow timewindows window windows timeslot openinghours", "time windows", "slot hours tw time"),
  service: time(
    "service servicetime serviceduration duration stoptime dwell dwelltime unload unloading unloadtime unloadingtime timeonsite",
    "service times",
  ),
  priority: text("priority", "priorities"),
  skills: text("skills skill requiredskills requires requiredvehicle vehicletype", "skills"),
};

const FLEET_ROLES = {
  vehicle: text(
    "vehicle vehiclename vehicleid vehicleno vehiclenumber registration reg plate licenseplate name id van truck",
  ),
  type: text("type vehicletype typename model class category"),
  driver: text("driver drivername"),
  count: number("count vehicles numberofvehicles numvehicles quantity qty number"),
  available: text("available availability active inservice status"),
  unavailable: text("unavailable outofservice offroad inworkshop vor"),
  capacity: number("capacity capacities cap load", LOAD_MEASURES),
  ...LOADS,
  fixed_cost: number("fixedcost fixed dailycost costperday dayrate"),
  cost_per_km: number("costperkm costkm perkm costperkilometre costperkilometer rateperkm"),
  cost_per_mile: number("costpermile costpermi costmile permile ratepermile"),
  unit_cost: number("unitcost variablecost"),
  cost_per_hour: number("costperhour hourlycost hourlyrate perhour", undefined, "costs by the hour"),
  depot: text("depot homedepot base", "other depots"),
  start: text("start startlocation startdepot", "other starts"),
  end: text("end endlocation enddepot", "other ends"),
  shift_start: time("shiftstart starttime availablefrom", "shifts", "start from"),
  shift_end: time("shiftend endtime availableto availableuntil", "shifts", "end to until"),
  shift: time("shift shifthours shifttime shifttimes workinghours", "shifts", "hours"),
  max_hours: time("maxhours maxduration maxtime", "a limit on hours"),
  max_km: number("maxkm maxmiles maxdistance range", ["distance"], "a limit on distance"),
  max_stops: number("maxstops maxorders maxjobs maxtasks", undefined, "a limit on stops"),
  break_start: time("breakstart breakfrom breakearliest", "breaks"),
  break_end: time("breakend breakto breaklatest", "breaks"),
  break: time("break breakduration breaklength", "breaks"),
  skills: text("skills skill equipment"),
  returns: text("returntodepot returnstodepot returns return roundtrip"),
  reloads: text("reloads reload", "reloads"),
};

const PAIR_ROLES = {
  from: text("from origin source src start"),
  to: text("to destination target dest dst end"),
  distance: number("distance dist length", ["distance"]),
  duration: time("duration time traveltime drivetime drivingtime", "travel times"),
};

export type StopRole = keyof typeof STOP_ROLES;
export type FleetRole = keyof typeof FLEET_ROLES;
export type PairRole = keyof typeof PAIR_ROLES;

export const STOPS: TableKind<StopRole> = {
  roles: STOP_ROLES,
  qualifiers:
    "stop order customer job task delivery dropoff destination total gross net geo requested no number of".split(" "),
};
export const FLEET: TableKind<FleetRole> = {
  roles: FLEET_ROLES,
  qualifiers: "vehicle max maximum load capacity".split(" "),
};
export const PAIRS: TableKind<PairRole> = { roles: PAIR_ROLES, qualifiers: "road driving travel total".split(" ") };

export const LOAD_ROLES = ["demand", "quantity", "weight", "volume", "pallets"] as const;
export const CAPACITY_ROLES = ["capacity", "weight", "volume", "pallets"] as const;
export const WINDOW_ROLES = ["window", "ready", "due"] as const;
export const PICKUP_ROLES = ["pickup", "pickup_weight", "pickup_volume"] as const;
