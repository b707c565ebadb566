import { Html } from "../../report/html.ts";

/** `--pixel` is the size of a pixel in the map's units, and `--colour` that of a route. */
export const STYLE = new Html(`
* { box-sizing: border-box }
body { font: 15px/1.4 system-ui, sans-serif; color: #1c232b; background: #fff; max-width: 80em; margin: 0 auto; padding: 1em; overflow-wrap: anywhere }
h1 { font-size: 1.4em; margin: 0 }
h2 { font-size: 1.15em; margin: 0.6em 0 0.3em }
p, figure, dd, dl { margin: 0 }
small, dt, figcaption { color: #59636e; font-size: 0.82rem; font-weight: normal }
header, .totals, nav { display: flex; flex-wrap: wrap; gap: 0.4em 1.6em; align-items: center }
header { justify-content: space-between; margin-bottom: 0.7em }
dd { font-size: 1.2em; font-weight: 600 }
.hidden { display: none !important }
.left-out, .violations, .feasible { border-left: 4px solid #b35900; background: #fff6e8; padding: 0.4em 0.8em; margin: 0.6em 0 }
.violations { border-color: #c00; background: #fff0f0 }
.feasible { border-color: #1a7f37; background: #effaf1 }
ul { margin: 0.3em 0; padding-left: 1.2em }
p span { display: inline-block; margin-right: 0.5em; white-space: pre-line }
nav { gap: 0.35em; margin: 0.7em 0; max-height: 8.5em; overflow-y: auto }
button { font: inherit; color: inherit; background: #fff; border: 1px solid #c5ccd3; border-radius: 6px; padding: 0.35em 0.7em; cursor: pointer }
nav button { border-left: 8px solid var(--colour, #1c232b) }
nav [aria-pressed=true] { background: var(--colour, #1c232b); color: #fff }

.pictures { display: flex; flex-wrap: wrap; gap: 1em }
.map { position: relative; flex: 3 1 26em; min-width: 0 }
#map { --pixel: 1.5; display: block; width: 100%; height: min(68vh, 100vw); background: #f4f6f8; border-radius: 8px; touch-action: none; cursor: grab; user-select: none }
.zoom { position: absolute; top: 0.5em; right: 0.5em; display: grid; gap: 0.25em }
.pin { transform: scale(var(--pixel)) }
.route { fill: var(--colour) }
.route polyline { fill: none; stroke: var(--colour); stroke-width: 1.8; stroke-linejoin: round; vector-effect: non-scaling-stroke }
.route.faulty polyline { stroke-dasharray: 7 4 }
.stop circle { stroke: #fff }
.stop.faulty circle { stroke: #e00; stroke-width: 5 }
.stop text { fill: #fff; font-size: 10px; font-weight: 600; text-anchor: middle; dominant-baseline: central }
.crowded .stop text { display: none }
.crowded .stop circle { transform: scale(0.4) }
.crowded .arrow { scale: 0.7 }
.crowded polyline { stroke-width: 1 }
.depot { fill: #1c232b; stroke: #fff }
.missing { stroke: #c00; stroke-width: 2.5 }

.timeline { flex: 2 1 20em; min-width: 0 }
.rows { max-height: 68vh; overflow-y: auto }
.rows > div { display: grid; grid-template-columns: 5.5em minmax(0, 1fr); align-items: center }
.rows a { color: inherit; text-decoration: none; font-size: 0.9em; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.rows svg { width: 100%; height: 2em; padding: 0.35em 0; background: linear-gradient(90deg, #dde2e7 1px, transparent 1px) 0 0 / calc(100% / var(--ticks)) }
.axis { position: sticky; top: 0; background: #fff }
.axis div { display: flex; font-size: 0.72em; color: #59636e }
.axis div span { flex: 1 1 0; white-space: nowrap; overflow: hidden }
.serving, .driving { fill: var(--colour); background: #3d6ea5 }
.driving { opacity: 0.45 }
.waiting { fill: #dde2e7; background: #dde2e7 }
.resting { fill: #f2b705; background: #f2b705 }
figcaption i { display: inline-block; width: 0.9em; height: 0.7em; margin-left: 0.5em }

.sheet { margin-top: 1.5em; content-visibility: auto; contain-intrinsic-size: auto 60em }
.sheet h2 { border-left: 8px solid var(--colour); padding-left: 0.5em }
table { width: 100%; border-collapse: collapse }
th, td { text-align: left; vertical-align: top; padding: 0.35em 0.5em; border-bottom: 1px solid #dde2e7 }
th small, .time small { display: block; white-space: normal }
td:first-child { width: 2.4em; font-weight: 600; white-space: nowrap }
.time { width: 8em; white-space: nowrap; font-variant-numeric: tabular-nums }
.load { width: 12em; text-align: right }
.other { background: #f4f6f8 }
tr:target { background: #fff6cc }
[data-faulty] { background: #ffe3e3 }
.go { display: inline-block; padding: 0 0.6em; border: 1px solid; border-radius: 1em; color: #0b5cad; text-decoration: none; font-size: 0.9em }

@media screen and (max-width: 40em) {
  thead { display: none }
  tbody tr { display: grid; grid-template-columns: 2.2em 1fr auto; border-bottom: 1px solid #dde2e7; padding: 0.3em 0 }
  td, .time, .load { width: auto; border: 0; padding: 0.1em 0.3em }
  .load { grid-area: 1 / 3; color: #59636e }
  .load::before { content: "on board "; font-size: 0.82em }
  .what { grid-column: 2 / 4 }
  .go { float: right; padding: 0.4em 1em }
}
@media print {
  body { font-size: 10pt; padding: 0; print-color-adjust: exact }
  small { font-size: 8pt }
  nav, .zoom, .go, .one-route .overview { display: none }
  .pictures { display: block }
  #map { height: 14cm }
  .rows { max-height: none }
  .sheet { break-before: page; margin: 0; content-visibility: visible }
  .one-route .sheet { break-before: auto }
  tr, .rows > div { break-inside: avoid }
  th, td { padding: 0.15em 0.4em }
}
`);
