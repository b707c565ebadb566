// One day of deliveries, and the ways to write its values.

import { Random } from "../../../../common/search/random.ts";

const SHOPS = ["Café Müller", "O'Neil & Sons", "Škoda parts", "Mill, The", "Quay 2", "Farm shop", "L’Œuf", "Kiosk"];

/** The depot is first. Times are minutes after midnight, and weights kilograms. */
export function randomDay(seed, count = SHOPS.length) {
  const random = new Random(seed);
  const near = (angle) => Number((angle + 0.2 * random.fraction()).toFixed(5));
  const depot = {
    name: "Depot",
    order: "DEPOT",
    latitude: 53.77,
    longitude: -1.57,
    weight: 0,
    ready: 420,
    due: 1140,
    service: 0,
  };
  const shops = SHOPS.slice(0, count).map((name, place) => {
    const ready = 480 + 30 * random.below(12);
    const times = { ready, due: ready + 60 * (2 + random.below(3)), service: 6 * (1 + random.below(5)) };
    return {
      name,
      order: `SO-${10_001 + place}`,
      latitude: near(53.7),
      longitude: near(-1.7),
      weight: 25 * (1 + random.below(60)),
      ...times,
    };
  });
  return [depot, ...shops];
}

const two = (number) => String(number).padStart(2, "0");
export const clock = (minutes) => `${two(Math.floor(minutes / 60) % 24)}:${two(minutes % 60)}`;
export const hhmm = (minutes) => clock(minutes).replace(":", "");
export const american = (minutes) =>
  `${((Math.floor(minutes / 60) + 11) % 12) + 1}:${two(minutes % 60)} ${minutes < 720 ? "AM" : "PM"}`;

/** The day that was read, in the form of `randomDay` but for order numbers. */
export function dayOf({ names, points, demands, ready, due, service, depotIndex }, kilograms = 1) {
  const rows = [depotIndex, ...[...names.keys()].filter((row) => row !== depotIndex)];
  return rows.map((row) => ({
    name: names[row],
    latitude: points[row][0],
    longitude: points[row][1],
    weight: Math.round(kilograms * demands[row]),
    ...(ready && { ready: ready[row], due: due[row], service: service[row] }),
  }));
}
