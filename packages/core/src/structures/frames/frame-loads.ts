import type { LoadTerm } from "../../analysis/frame-solver/beam-column.ts";
import type { LoadSet } from "../../analysis/frame-solver/solve.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { addTo } from "../../analysis/frame-solver/vectors.ts";
import type { SpanLoad } from "../../analysis/span.ts";
import type { LoadCase } from "../../asce7/combinations.ts";
import type { Frame, FrameMember, NodeLoad, Patch } from "./frame.ts";
import type { FrameLayout } from "./layout.ts";
import { isUpright } from "./runs.ts";

export function isLateral(loadCase: LoadCase): boolean {
  return loadCase === "wind" || loadCase === "wind2" || loadCase === "seismic";
}

/** -1 for a bar drawn leftward, whose top is then on its right; or downward, if it is upright and its left stands for its top. */
export function facing(bar: PlacedBar): 1 | -1 {
  return (isUpright(bar) ? bar.sin : bar.cos) > 0 ? 1 : -1;
}

/** The simple-span reactions of a load. */
function endShares(load: SpanLoad, L: number): [start: number, end: number] {
  if (load.kind === "point") return [load.P * (1 - load.at / L), (load.P * load.at) / L];
  const { from, to, w1, w2 } = load;
  const end = ((to - from) * (w1 * (2 * from + to) + w2 * (from + 2 * to))) / 6 / L;
  return [((w1 + w2) * (to - from)) / 2 - end, end];
}

function addTerm(terms: LoadTerm[], at: number, order: LoadTerm["order"], size: number): void {
  if (size === 0) return;
  const i = terms.findIndex((term) => term.at === at && term.order === order);
  if (i < 0) terms.push({ at, order, size });
  else terms[i] = { at, order, size: size + (terms[i] as LoadTerm).size };
}

/** Adds a load on bar `b`, times the vector (x, y). Without `bends` it goes straight to the ends. */
export function loadBar(
  set: LoadSet,
  bar: PlacedBar,
  b: number,
  load: SpanLoad,
  x: number,
  y: number,
  bends = true,
): void {
  const { L, cos, sin, from, to } = bar;
  const [start, end] = endShares(load, L);
  addTo(set.nodal, 3 * from, start * x);
  addTo(set.nodal, 3 * from + 1, start * y);
  addTo(set.nodal, 3 * to, end * x);
  addTo(set.nodal, 3 * to + 1, end * y);
  addTo(set.along, 2 * b, start * (x * cos + y * sin));
  addTo(set.along, 2 * b + 1, end * (x * cos + y * sin));
  const across = bends ? x * sin - y * cos : 0;
  const terms = set.terms[b] as LoadTerm[];
  if (load.kind === "point") {
    addTerm(terms, load.at, 1, across * load.P);
    return;
  }
  const slope = (across * (load.w2 - load.w1)) / (load.to - load.from);
  addTerm(terms, load.from, 2, across * load.w1);
  addTerm(terms, load.from, 3, slope);
  if (load.to >= L) return;
  addTerm(terms, load.to, 2, -across * load.w2);
  addTerm(terms, load.to, 3, -slope);
}

/** The weight of a pin-ended brace with no load of its own goes to its joints, and does not bend it. */
export function weightBends({ layout, members }: Frame, b: number): boolean {
  const run = layout.runs[b]?.bars ?? [];
  const loaded = run.some((bar) => Object.keys((members[bar] as FrameMember).loads).length > 0);
  return loaded || (!members[b]?.tensionOnly && (layout.roles[b] !== "brace" || !layout.pinEnded[b]));
}

export function loadNode(set: LoadSet, { node, right, down, moment }: NodeLoad, factor: number): void {
  addTo(set.nodal, 3 * node, factor * right);
  addTo(set.nodal, 3 * node + 1, -factor * down);
  addTo(set.nodal, 3 * node + 2, factor * moment);
}

/**
 * Dead load acts downward along a member, the other gravity loads on its horizontal projection, and wind and seismic
 * loads at right angles to it.
 */
export function loadMember(
  set: LoadSet,
  bar: PlacedBar,
  b: number,
  loadCase: LoadCase,
  load: SpanLoad,
  factor: number,
): void {
  const projected = loadCase !== "dead" && load.kind === "line" ? Math.abs(bar.cos) : 1;
  if (isLateral(loadCase)) loadBar(set, bar, b, load, factor * facing(bar) * bar.sin, -factor * facing(bar) * bar.cos);
  else loadBar(set, bar, b, load, 0, -factor * projected);
}

export function addPatch(set: LoadSet, layout: FrameLayout, { loadCase, onBars, atNodes }: Patch, factor = 1): void {
  for (const [b, load] of onBars) loadMember(set, layout.bars[b] as PlacedBar, b, loadCase, load, factor);
  for (const load of atNodes) loadNode(set, load, factor);
}
