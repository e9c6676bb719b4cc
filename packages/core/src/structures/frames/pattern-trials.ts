/** The patterns of live load and snow that are worth ranking for one member, by superposition. */
import { addScaled, copyOf, zeros } from "../../analysis/frame-solver/vectors.ts";
import type { LoadCase } from "../../asce7/combinations.ts";
import type { Acting } from "./flange-forces.ts";
import type { Frame, Patch } from "./frame.ts";
import type { Influence } from "./influence.ts";
import { type Pattern, patternFor, worthRemoving } from "./load-patterns.ts";
import { type MemberForces, NO_FORCES } from "./member-forces.ts";
import type { Direction, MemberGauge } from "./member-gauge.ts";
import { withStrain } from "./member-loading.ts";

/** Among more patches than this, the far ones stay on. Together they could change a ratio by no more than `FAR`. */
const MANY = 40;
const FAR = 0.001;

/** No combination of ASCE/SEI 7 has a greater factor on a patch. */
const GREATEST_FACTOR = 1.6;

/** The modes of the bars that a gauge reads: what it reads of each, and how much of each the patches cause. */
interface GaugedModes {
  readonly patches: readonly Patch[];
  readonly readings: readonly Float64Array[];
  readonly amounts: readonly Float64Array[];
}

export interface Trial {
  pattern(): Pattern;
  /** For each of the load cases, what it adds to the readings under a factor of 1; nothing where it leaves that load whole. */
  readonly changes: readonly (Float64Array | undefined)[];
}

export interface Trials {
  readonly loadCases: readonly LoadCase[];
  readonly all: readonly Trial[];
  /** For each load case, the least and the most that any trial adds to each reading. */
  readonly lows: readonly Float64Array[];
  readonly highs: readonly Float64Array[];
}

function gaugedModes(frame: Frame, influence: Influence, gauge: MemberGauge): GaugedModes {
  const [readings, amounts]: [Float64Array[], Float64Array[]] = [[], []];
  const add = (caused: Float64Array, forcesOn: (bar: number) => MemberForces, acting: Acting): void => {
    const read = zeros(gauge.size);
    gauge.read(forcesOn, acting, read);
    readings.push(read);
    amounts.push(caused);
  };
  for (const bar of gauge.bars) {
    for (const mode of influence.modesOf(bar)) {
      const forces = withStrain(frame, bar, NO_FORCES, mode);
      add(
        mode.amounts,
        (each) => (each === bar ? forces : NO_FORCES),
        () => 0,
      );
    }
  }
  // A load right over a support strains nothing, and yet it bears there.
  const isNear = ({ onBars, atNodes }: Patch): boolean =>
    gauge.ends.some(
      ({ node, piece }) => atNodes.some((load) => load.node === node) || onBars.some(([bar]) => piece.includes(bar)),
    );
  for (const { index, onBars, atNodes } of gauge.ends.length > 0 ? frame.patches.filter(isNear) : []) {
    const own = new Set<object>([...onBars.map(([, load]) => load), ...atNodes]);
    add(
      influence.only(index),
      () => NO_FORCES,
      (_, load) => Number(own.has(load)),
    );
  }
  return { patches: frame.patches, readings, amounts };
}

function withoutFarPatches(modes: GaugedModes, gauge: MemberGauge): GaugedModes {
  const { patches, readings, amounts } = modes;
  if (patches.length <= MANY || gauge.ends.length > 0) return modes;
  const sizes = zeros(patches.length);
  amounts.forEach((caused, k) => {
    const ratio = GREATEST_FACTOR * gauge.mostRatio(readings[k] as Float64Array);
    for (let p = 0; p < sizes.length; p++) sizes[p] = (sizes[p] as number) + ratio * Math.abs(caused[p] as number);
  });
  const sumUnder = (least: number): number => {
    let sum = 0;
    for (let p = 0; p < sizes.length; p++) if ((sizes[p] as number) < least) sum += sizes[p] as number;
    return sum;
  };
  let least = FAR / 8;
  while (sumUnder(least) > FAR) least /= 2;
  const near = patches.filter(({ index }) => !((sizes[index] as number) < least));
  const ofNear = (caused: Float64Array): Float64Array => {
    const kept = zeros(near.length);
    for (let p = 0; p < near.length; p++) kept[p] = caused[(near[p] as Patch).index] as number;
    return kept;
  };
  return { patches: near, readings, amounts: amounts.map(ofNear) };
}

/** Tells apart the sets of patches whose effect is under `least`; 0 for none. It is two hashes of 26 bits. */
function hashOf(effects: Float64Array, least: number): number {
  let high = 0;
  let low = 0;
  for (let p = 0; p < effects.length; p++) {
    if (!((effects[p] as number) < least)) continue;
    high = (Math.imul(high, 4099) + p + 1) & 0x3ffffff;
    low = (Math.imul(low, 48271) + p + 1) & 0x3ffffff;
  }
  return high * 2 ** 26 + low;
}

/** What taking those patches off adds to the readings, among the patches of one load case, which run `from` one `to` another. */
function changeOf(
  { patches, readings, amounts }: GaugedModes,
  effects: Float64Array,
  least: number,
  from: number,
  to: number,
): Float64Array | undefined {
  let first = from;
  while (first < to && !((effects[first] as number) < least)) first++;
  if (first === to) return undefined;
  const change = zeros((readings[0] as Float64Array).length);
  const { removable } = patches[first] as Patch;
  for (let k = 0; k < amounts.length; k++) {
    const caused = amounts[k] as Float64Array;
    let sum = 0;
    for (let p = first; p < to; p++) if ((effects[p] as number) < least) sum += caused[p] as number;
    addScaled(change, readings[k] as Float64Array, -removable * sum);
  }
  return change;
}

function widen(low: Float64Array, high: Float64Array, change: Float64Array): void {
  for (let i = 0; i < change.length; i++) {
    low[i] = Math.min(low[i] as number, change[i] as number);
    high[i] = Math.max(high[i] as number, change[i] as number);
  }
}

/** Fills `effects` with what each patch adds to a sum of readings. A mode that adds no more than its `noise` is left out. */
function aimAt(
  { readings, amounts }: GaugedModes,
  noise: Float64Array,
  direction: Direction,
  effects: Float64Array,
): void {
  effects.fill(0);
  for (let k = 0; k < readings.length; k++) {
    const read = readings[k] as Float64Array;
    const size = direction.weight * (read[direction.reading] as number) + direction.axial * (read[0] as number);
    if (Math.abs(size) > (noise[k] as number)) addScaled(effects, amounts[k] as Float64Array, size);
  }
}

function greatestSize(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i] as number));
  return most;
}

/** The distinct patterns that make the most and the least of each direction, with the member's own span on and off. */
export function trialsOf(frame: Frame, influence: Influence, b: number, gauge: MemberGauge): Trials {
  const modes = withoutFarPatches(gaugedModes(frame, influence, gauge), gauge);
  const { patches, readings } = modes;
  const own = [...patches.keys()].filter((p) => patches[p]?.run === frame.layout.runs[b]);
  const loadCases = [...new Set(patches.map(({ loadCase }) => loadCase))];
  const starts = [...loadCases.map((load) => patches.findIndex(({ loadCase }) => loadCase === load)), patches.length];
  const lows = Array.from(loadCases, () => zeros(gauge.size));
  const highs = Array.from(loadCases, () => zeros(gauge.size));
  const all: Trial[] = [];
  const seen = new Set([0]);
  const effects = zeros(patches.length);
  const consider = (least: number): void => {
    const hash = hashOf(effects, least);
    if (seen.has(hash)) return;
    seen.add(hash);
    const changes: (Float64Array | undefined)[] = [];
    for (let c = 0; c < loadCases.length; c++) {
      const change = changeOf(modes, effects, least, starts[c] as number, starts[c + 1] as number);
      if (change) widen(lows[c] as Float64Array, highs[c] as Float64Array, change);
      changes.push(change);
    }
    const kept = copyOf(effects);
    let pattern: Pattern | undefined;
    all.push({ pattern: () => (pattern ??= patternFor(patches, kept, least)), changes });
  };
  // A hinge leaves rounding error where there is no moment.
  const noise = Float64Array.from(readings, (read) => 1e-9 * greatestSize(read));
  aimAt(modes, noise, { reading: 0, weight: 1, axial: 0 }, effects);
  for (const direction of gauge.directions(effects.reduce((sum, effect) => sum + Math.abs(effect), 0))) {
    aimAt(modes, noise, direction, effects);
    for (const p of own) effects[p] = 0;
    const least = worthRemoving(effects);
    for (let way = 0; way < 2; way++) {
      // The opposite of each.
      addScaled(effects, effects, -2);
      consider(least);
      if (own.length === 0) continue;
      for (const p of own) effects[p] = -Number.MAX_VALUE;
      consider(least);
      for (const p of own) effects[p] = 0;
    }
  }
  return { loadCases, all, lows, highs };
}
