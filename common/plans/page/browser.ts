/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// The script of a plan's page: it moves and zooms the map, and shows one route at a time.

/** The pixels that a stop needs for its number, that a leg needs for its arrow, and that are left around a route. */
const ROOM = { stop: 1500, arrow: 34, margin: 24 };
const MOST_ZOOM = 500;

const all = (selector: string) => [...document.querySelectorAll<HTMLElement & SVGGraphicsElement>(selector)];
const map = document.querySelector("#map") as SVGSVGElement;
const arrows = all(".arrow").map((arrow) => ({ arrow, leg: Number(arrow.dataset.leg) }));
const { x, y, width, height } = map.viewBox.baseVal;
const whole = { x, y, width, height };
/** The map's middle, and the size of a pixel in its units. */
const view = { x: 0, y: 0, pixel: 1 };
const shown = { box: whole, stops: all(".stop").length, pixel: 0 };
const pointers = new Map<number, PointerEvent>();

function draw(): void {
  const [across, along] = [map.clientWidth * view.pixel, map.clientHeight * view.pixel];
  map.setAttribute("viewBox", `${view.x - across / 2} ${view.y - along / 2} ${across} ${along}`);
  if (shown.pixel === view.pixel) return;
  shown.pixel = view.pixel;
  map.style.setProperty("--pixel", String(view.pixel));
  const isOne = document.body.classList.contains("one-route");
  const pixels = Math.max(shown.box.width, shown.box.height) ** 2 / view.pixel ** 2;
  map.classList.toggle("crowded", pixels < (isOne ? ROOM.stop / 3 : ROOM.stop) * shown.stops);
  for (const { arrow, leg } of arrows) arrow.classList.toggle("hidden", leg < ROOM.arrow * view.pixel);
}

function fit(): void {
  const { box } = shown;
  const pixel = Math.max(
    box.width / (map.clientWidth - 2 * ROOM.margin),
    box.height / (map.clientHeight - 2 * ROOM.margin),
  );
  Object.assign(view, { x: box.x + box.width / 2, y: box.y + box.height / 2, pixel: pixel > 0 ? pixel : 1 });
  shown.pixel = 0;
  draw();
}

/** The place under the pointer stays where it is. */
function zoom(factor: number, at?: { clientX: number; clientY: number }): void {
  const { left, top, width, height } = map.getBoundingClientRect();
  const pixel = Math.min(10, Math.max(1 / MOST_ZOOM, view.pixel / factor));
  view.x += at ? (at.clientX - left - width / 2) * (view.pixel - pixel) : 0;
  view.y += at ? (at.clientY - top - height / 2) * (view.pixel - pixel) : 0;
  view.pixel = pixel;
  draw();
}

function choose(route: string): void {
  document.body.classList.toggle("one-route", route !== "");
  for (const part of all("[data-route]")) part.classList.toggle("hidden", route !== "" && part.dataset.route !== route);
  for (const button of all("[data-choose]"))
    button.setAttribute("aria-pressed", String(button.dataset.choose === route));
  shown.box = route === "" ? whole : all(".route:not(.hidden) polyline")[0].getBBox();
  shown.stops = all(".route:not(.hidden) .stop").length;
  fit();
}

/** One finger drags, and two pinch. */
function follow(event: PointerEvent): void {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  pointers.set(event.pointerId, event);
  view.x -= ((event.clientX - before.clientX) * view.pixel) / pointers.size;
  view.y -= ((event.clientY - before.clientY) * view.pixel) / pointers.size;
  const other = [...pointers.values()].find((pointer) => pointer !== event);
  const apart = ({ clientX, clientY }: PointerEvent) =>
    other ? Math.hypot(clientX - other.clientX, clientY - other.clientY) || 1 : 1;
  zoom(apart(event) / apart(before), other);
}

map.addEventListener("pointerdown", (event) => pointers.set(event.pointerId, event));
map.addEventListener("dragstart", (event) => event.preventDefault());
map.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.25 : 0.8, event);
  },
  { passive: false },
);
window.addEventListener("pointermove", follow);
for (const type of ["pointerup", "pointercancel"] as const)
  window.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
window.addEventListener("resize", draw);
window.addEventListener("beforeprint", () => all("details")[0]?.setAttribute("open", ""));
for (const button of all("[data-zoom]"))
  button.addEventListener("click", () => (Number(button.dataset.zoom) ? zoom(Number(button.dataset.zoom)) : fit()));
for (const button of all("[data-choose]")) button.addEventListener("click", () => choose(button.dataset.choose ?? ""));
fit();
