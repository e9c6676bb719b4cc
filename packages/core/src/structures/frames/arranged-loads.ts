/** The loads of a frame under a combination. Each load is resolved once, into what it adds to one list of numbers. */

import type { LoadTerm } from "../../analysis/frame-solver/beam-column.ts";
import { type LoadSet, noLoads } from "../../analysis/frame-solver/solve.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { addScaled, addTo, copyOf, zeros } from "../../analysis/frame-solver/vectors.ts";
import { POUND_PER_FOOT, uniformLoad } from "../../analysis/loaded-span.ts";
import type { SpanLoad } from "../../analysis/span.ts";
import { LOAD_CASES, type LoadCase } from "../../asce7/combinations.ts";
import type { Frame, MemberSize, NodeLoad } from "./frame.ts";
import { isLateral, loadBar, loadMember, loadNode, weightBends } from "./frame-loads.ts";
import { type Arrangement, partActing } from "./load-patterns.ts";

/** The loads of one combination, and what the stability methods need to know of them. */
export interface FrameLoads extends LoadSet {
  /** The gravity load at each node, that of the leaning columns included. */
  readonly gravity: Float64Array;
  /** The resultant of the wind and seismic loads, to the right. */
  readonly lateral: number;
}

/** What one load adds to the list, and where. */
interface Resolved {
  readonly places: readonly number[];
  readonly amounts: readonly number[];
}

interface ResolvedCase {
  readonly loadCase: LoadCase;
  readonly loads: readonly (Resolved & { readonly load: SpanLoad | NodeLoad })[];
  /** For a factor of 1: all those loads; and what the leaning columns put on each node, and on each bar. */
  readonly whole: Float64Array;
  readonly leaningAt: Float64Array;
  readonly leaningOn: Float64Array;
}

/** The list holds the `nodal` and the `along` of a set of loads, and then the sizes of its terms. */
interface ResolvedLoads {
  readonly length: number;
  /** For each bar, the terms that any load gives it. */
  readonly terms: readonly (readonly (Omit<LoadTerm, "size"> & { readonly place: number })[])[];
  readonly gravityCases: readonly ResolvedCase[];
  readonly lateralCases: readonly ResolvedCase[];
  /** For each bar, 1 lb/ft of its own weight. */
  readonly weights: readonly Resolved[];
}

function addResolved(list: Float64Array, { places, amounts }: Resolved, factor: number): void {
  for (let i = 0; i < places.length; i++) addTo(list, places[i] as number, factor * (amounts[i] as number));
}

function resolve(frame: Frame): ResolvedLoads {
  const { layout, members, nodeLoads } = frame;
  const { nodes, bars, stories } = layout;
  const set = noLoads(layout);
  const terms = bars.map((): ResolvedLoads["terms"][number][number][] => []);
  let length = set.nodal.length + set.along.length;
  /** Takes what has just been put on bar `b`, or else at a node, out of the set. */
  const taken = (b: number | undefined, node = 0): Resolved => {
    const [places, amounts]: [number[], number[]] = [[], []];
    const take = (from: Float64Array, i: number, place: number): void => {
      if (from[i] === 0) return;
      places.push(place);
      amounts.push(from[i] as number);
      from[i] = 0;
    };
    for (const i of bars[b ?? -1]?.freedoms ?? [3 * node, 3 * node + 1, 3 * node + 2]) take(set.nodal, i, i);
    if (b === undefined) return { places, amounts };
    for (const i of [2 * b, 2 * b + 1]) take(set.along, i, set.nodal.length + i);
    for (const { at, order, size } of set.terms[b]?.splice(0) ?? []) {
      const known = terms[b]?.find((term) => term.at === at && term.order === order);
      if (!known) terms[b]?.push({ at, order, place: length++ });
      places.push(known?.place ?? length - 1);
      amounts.push(size);
    }
    return { places, amounts };
  };
  const weights = bars.map((bar, b) => {
    if (frame.selfWeight) loadBar(set, bar, b, uniformLoad(POUND_PER_FOOT, bar.L), 0, -1, weightBends(frame, b));
    return taken(b);
  });
  const byCase = LOAD_CASES.map((loadCase) => {
    const loads: ResolvedCase["loads"][number][] = [];
    const keep = (load: SpanLoad | NodeLoad, { places, amounts }: Resolved): number =>
      loads.push({ load, places, amounts });
    for (const load of nodeLoads.filter((each) => each.loadCase === loadCase)) {
      loadNode(set, load, 1);
      keep(load, taken(undefined, load.node));
    }
    members.forEach((member, b) => {
      for (const load of member.loads[loadCase] ?? []) {
        loadMember(set, bars[b] as PlacedBar, b, loadCase, load, 1);
        keep(load, taken(b));
      }
    });
    return { loadCase, loads };
  });
  const cases = byCase.flatMap(({ loadCase, loads }): ResolvedCase[] => {
    const leaning = frame.leaning.filter((load) => load.loadCase === loadCase);
    if (loads.length + leaning.length === 0) return [];
    const whole = zeros(length);
    for (const each of loads) addResolved(whole, each, 1);
    const [leaningAt, leaningOn] = [zeros(nodes.length), zeros(bars.length)];
    for (const { story, down } of leaning) {
      for (const { top, share } of stories[story]?.posts ?? []) addTo(leaningAt, top, share * down);
      for (const post of stories.slice(0, story + 1).flatMap(({ posts }) => posts))
        for (const b of post.bars) addTo(leaningOn, b, post.share * down);
    }
    return [{ loadCase, loads, whole, leaningAt, leaningOn }];
  });
  const lateralCases = cases.filter(({ loadCase }) => isLateral(loadCase));
  return { length, terms, gravityCases: cases.filter((each) => !lateralCases.includes(each)), lateralCases, weights };
}

const knownLoads = new WeakMap<Frame, ResolvedLoads>();

function addCases(list: Float64Array, cases: readonly ResolvedCase[], arrangement: Arrangement, scale: number): void {
  for (const { loadCase, loads, whole } of cases) {
    const factor = scale * (arrangement.factors[loadCase] ?? 0);
    if (factor === 0) continue;
    if (loadCase === "dead" || !(arrangement.off || arrangement.turned)) addScaled(list, whole, factor);
    else for (const each of loads) addResolved(list, each, factor * partActing(arrangement, loadCase, each.load));
  }
}

function termsOf({ terms }: ResolvedLoads, list: Float64Array): LoadTerm[][] {
  const all: LoadTerm[][] = [];
  for (const possible of terms) {
    const own: LoadTerm[] = [];
    for (const { at, order, place } of possible)
      if (list[place] !== 0) own.push({ at, order, size: list[place] as number });
    all.push(own);
  }
  return all;
}

/** The loads of one arrangement, times `scale`. */
export function frameLoads(
  frame: Frame,
  sizes: readonly MemberSize[],
  arrangement: Arrangement,
  scale = 1,
): FrameLoads {
  if (!knownLoads.has(frame)) knownLoads.set(frame, resolve(frame));
  const resolved = knownLoads.get(frame) as ResolvedLoads;
  const { name, factors } = arrangement;
  const list = zeros(resolved.length);
  addCases(list, resolved.gravityCases, arrangement, scale);
  const dead = scale * (factors.dead ?? 0);
  for (let b = 0; dead !== 0 && b < sizes.length; b++)
    addResolved(list, resolved.weights[b] as Resolved, dead * (sizes[b] as MemberSize).section.weight);
  const gravity = zeros(frame.layout.nodes.length);
  let lateral = 0;
  for (let node = 0; node < gravity.length; node++) {
    gravity[node] = -(list[3 * node + 1] as number);
    lateral -= list[3 * node] as number;
  }
  addCases(list, resolved.lateralCases, arrangement, scale);
  for (let node = 0; node < gravity.length; node++) {
    // Wind or seismic load that presses down leans on the frame as gravity does; uplift gives no relief.
    gravity[node] = Math.max(gravity[node] as number, -(list[3 * node + 1] as number));
    lateral += list[3 * node] as number;
  }
  const leaning = zeros(sizes.length);
  for (const { loadCase, leaningAt, leaningOn } of resolved.gravityCases.concat(resolved.lateralCases)) {
    addScaled(gravity, leaningAt, scale * (factors[loadCase] ?? 0));
    addScaled(leaning, leaningOn, scale * (factors[loadCase] ?? 0));
  }
  const nodal = list.subarray(0, 3 * gravity.length);
  const along = list.subarray(nodal.length, nodal.length + 2 * sizes.length);
  return { name, nodal, terms: termsOf(resolved, list), along, leaning, gravity, lateral };
}

/** The same loads, with `part` of each gravity load also acting to the right. */
export function withNotionalLoads(loads: FrameLoads, part: number, name: string): FrameLoads {
  const { terms, along, leaning, gravity, lateral } = loads;
  const nodal = copyOf(loads.nodal);
  for (let node = 0; node < gravity.length; node++) addTo(nodal, 3 * node, part * (gravity[node] as number));
  return { name, nodal, terms, along, leaning, gravity, lateral };
}
