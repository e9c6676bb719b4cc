import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import type { CaseLoads } from "../../analysis/loaded-span.ts";
import type { SpanLoad } from "../../analysis/span.ts";
import { type Combination, LOAD_CASES, type LoadCase } from "../../asce7/combinations.ts";
import type { Frame, NodeLoad, Patch } from "./frame.ts";
import type { FrameLayout } from "./layout.ts";
import { endsOf, type Run } from "./runs.ts";

/** The part of a load that may be absent: all live load (ASCE/SEI 7, 4.3.3), and half the snow (7.5). */
const REMOVABLE: Readonly<Partial<Record<LoadCase, number>>> = { live: 1, roofLive: 1, snow: 0.5 };
const REMOVED: Readonly<Partial<Record<LoadCase, string>>> = {
  live: "no live load",
  roofLive: "no roof live load",
  snow: "half snow",
};

/** The patches that are taken off, those that matter most first. */
export type Pattern = readonly Patch[];

/** A combination, less some of its patches. */
export interface Arrangement extends Combination {
  readonly off?: ReadonlySet<SpanLoad | NodeLoad>;
  /** These act the opposite way. */
  readonly turned?: ReadonlySet<SpanLoad | NodeLoad> | undefined;
}

/** Among no more combinations than this, sizing leaves none out. */
const FEW_COMBINATIONS = 12;

const knownFullest = new WeakMap<readonly Arrangement[], readonly Arrangement[]>();

/** Without the combinations that are another one with some of its loads not acting, which seldom govern. */
export function fullestOf(combinations: readonly Arrangement[]): readonly Arrangement[] {
  if (combinations.length <= FEW_COMBINATIONS) return combinations;
  const isWithin = (part: Arrangement, whole: Arrangement): boolean =>
    LOAD_CASES.every((load) => !part.factors[load] || part.factors[load] === whole.factors[load]);
  const isFullest = (each: Arrangement): boolean =>
    !combinations.some((other) => isWithin(each, other) && !isWithin(other, each));
  if (!knownFullest.has(combinations)) knownFullest.set(combinations, combinations.filter(isFullest));
  return knownFullest.get(combinations) as readonly Arrangement[];
}

/** The combination, and again with the story forces `turned` if it has wind. */
export function fromBothSides(combination: Combination, turned: Arrangement["turned"]): Arrangement[] {
  const { name, factors } = combination;
  if (!turned || !(factors.wind || factors.wind2)) return [combination];
  return [combination, { name: `${name} (other side)`, factors, turned }];
}

/** The run that alone holds a node, which is then no joint. */
function carrierOf({ nodes, meeting, runs, overhanging, free }: FrameLayout, node: number): Run | undefined {
  if (nodes[node]?.held[1]) return undefined;
  const met = meeting[node] ?? [];
  const through = met.find((b) => !endsOf(runs[b] as Run).includes(node));
  const tip = met.length === 1 && free.has(node) ? met.find((b) => overhanging[b]) : undefined;
  return runs[through ?? tip ?? -1];
}

type GrowingPatch = Omit<Patch, "index"> & { onBars: [number, SpanLoad][]; atNodes: NodeLoad[] };

type Loaded = Pick<Frame, "layout" | "nodeLoads"> & { readonly members: readonly { readonly loads: CaseLoads }[] };

/** The loads of one case, by the span or joint that they are on. Those in `lifting` come and go without the others there. */
export function loadsByPlace(
  { layout, members, nodeLoads }: Loaded,
  loadCase: LoadCase,
  lifting?: ReadonlySet<SpanLoad | NodeLoad>,
): Omit<Patch, "index">[] {
  const [pressing, apart] = [new Map<Run | number, GrowingPatch>(), new Map<Run | number, GrowingPatch>()];
  const patchAt = (key: Run | number, load: SpanLoad | NodeLoad): GrowingPatch => {
    const patches = lifting?.has(load) ? apart : pressing;
    const run = typeof key === "number" ? undefined : key;
    const name = run ? run.bars.map((b) => layout.bars[b]?.id).join(" + ") : `node ${layout.nodes[+key]?.id}`;
    const place = patches === apart ? `${name} (upward)` : name;
    const removable = REMOVABLE[loadCase] ?? 0;
    const carrier = patches === apart ? undefined : run;
    const patch = patches.get(key) ?? { loadCase, removable, place, run: carrier, onBars: [], atNodes: [] };
    patches.set(key, patch);
    return patch;
  };
  const atNode = (node: number): Run | number => carrierOf(layout, node) ?? node;
  members.forEach(({ loads }, b) => {
    const { from, to, L } = layout.bars[b] as PlacedBar;
    for (const load of loads[loadCase] ?? []) {
      if (load.kind === "point" ? load.P === 0 : load.w1 === 0 && load.w2 === 0) continue;
      const onEnd = load.kind === "point" && Math.min(load.at, L - load.at) <= 1e-9 * L;
      patchAt(onEnd ? atNode(load.at < L / 2 ? from : to) : (layout.runs[b] as Run), load).onBars.push([b, load]);
    }
  });
  for (const load of nodeLoads) if (load.loadCase === loadCase) patchAt(atNode(load.node), load).atNodes.push(load);
  return [...pressing.values(), ...apart.values()];
}

/** The patches of these load cases. A case that has only one is whole or absent, as its combinations have it. */
export function patchesOf(
  loaded: Loaded,
  loadCases: readonly LoadCase[],
  lifting?: ReadonlySet<SpanLoad | NodeLoad>,
): Patch[] {
  const all = loadCases.flatMap((loadCase) => {
    const patches = loadsByPlace(loaded, loadCase, lifting);
    return patches.length > 1 ? patches : [];
  });
  return all.map((patch, index) => ({ ...patch, index }));
}

/** The part of one load that acts in an arrangement; negative if it is turned. */
export function partActing({ off, turned }: Arrangement, loadCase: LoadCase, load: SpanLoad | NodeLoad): number {
  return off?.has(load) ? 1 - (REMOVABLE[loadCase] ?? 0) : turned?.has(load) ? -1 : 1;
}

/** The factor on that load. */
export function factorOn(arrangement: Arrangement, loadCase: LoadCase, load: SpanLoad | NodeLoad): number {
  return (arrangement.factors[loadCase] ?? 0) * partActing(arrangement, loadCase, load);
}

/** The patches that are left on add up to no more than this part of the effect of all. */
const NEGLIGIBLE = 1e-5;

/** The effect below which a patch is worth taking off, given the effect of each. */
export function worthRemoving(effects: Float64Array): number {
  let sum = 0;
  for (let p = 0; p < effects.length; p++) sum += Math.abs(effects[p] as number);
  return (-NEGLIGIBLE * sum) / effects.length;
}

/** The pattern that makes the most of an effect, given what each patch adds to it: every patch that relieves it is off. */
export function patternFor(patches: readonly Patch[], effects: Float64Array, least = worthRemoving(effects)): Pattern {
  const off: number[] = [];
  for (let p = 0; p < effects.length; p++) if ((effects[p] as number) < least) off.push(p);
  return off.sort((p, q) => (effects[p] as number) - (effects[q] as number)).map((p) => patches[p] as Patch);
}

/** For a factor of 1 on each load case. */
export type Gains = Partial<Record<LoadCase, number>>;

/** The most that taking patches off adds to an effect, and to its opposite. The patches of a load case come together. */
export function gainsFrom(patches: readonly Patch[], effects: Float64Array): [rising: Gains, falling: Gains] {
  const gains: [Gains, Gains] = [{}, {}];
  for (let p = 0; p < patches.length; ) {
    const { loadCase, removable } = patches[p] as Patch;
    let sum = 0;
    let size = 0;
    for (; p < patches.length && (patches[p] as Patch).loadCase === loadCase; p++) {
      sum += effects[p] as number;
      size += Math.abs(effects[p] as number);
    }
    gains[0][loadCase] = (removable * (size - sum)) / 2;
    gains[1][loadCase] = (removable * (size + sum)) / 2;
  }
  return gains;
}

export function gainUnder({ factors }: Combination, gains: Gains): number {
  let gain = 0;
  for (const key in gains) gain += (factors[key as LoadCase] ?? 0) * (gains[key as LoadCase] as number);
  return gain;
}

export function isSamePattern(a: Pattern, b: Pattern): boolean {
  if (a.length !== b.length) return false;
  const off = new Set(a);
  return b.every((patch) => off.has(patch));
}

/** The patches of a pattern that a combination has. */
export function actingIn({ factors }: Combination, pattern: Pattern): Pattern {
  return pattern.filter(({ loadCase }) => factors[loadCase]);
}

/** In a frame of more members than this, each matters less to the stiffness, and every analysis costs more. */
export const SMALL_FRAME = 40;

/** Whether each pattern that matters is analysed in full. Superposition cannot tell which ties are slack. */
export function analysesPatterns({ members, ties }: Frame): boolean {
  return members.length <= SMALL_FRAME || ties.length > 0;
}

const FEW_PATCHES = 6;

/** Whether every pattern of a combination can be analysed. */
export function hasFewPatterns({ members, patches }: Frame, combination: Combination): boolean {
  return members.length <= SMALL_FRAME && actingIn(combination, patches).length <= FEW_PATCHES;
}

/** Those patterns, if they are few. */
export function everyPattern(frame: Frame, combination: Combination): Pattern[] | undefined {
  return hasFewPatterns(frame, combination) ? subsetsOf(actingIn(combination, frame.patches)) : undefined;
}

export function subsetsOf(patches: Pattern): Pattern[] {
  return Array.from({ length: 2 ** patches.length }, (_, bits) => patches.filter((_, i) => (bits >> i) & 1));
}

/** Load that relieves a member a little may still add more through P-Delta, so these put the least relief back by steps. */
export function partsOf(pattern: Pattern): Pattern[] {
  const parts: Pattern[] = [];
  for (let count = 1; count < pattern.length; count = Math.ceil(1.5 * count)) parts.push(pattern.slice(0, count));
  return parts;
}

/** A name lists no more places than this. */
const MOST_NAMED = 4;

function placesOf(patches: Pattern): string {
  return patches.map(({ place }) => place).join(", ");
}

/** What follows the name of a combination. */
export function patternName(pattern: Pattern, most = MOST_NAMED): string {
  return Object.entries(REMOVED)
    .map(([loadCase, words]) => {
      const own = pattern.filter((patch) => patch.loadCase === loadCase);
      if (own.length === 0) return "";
      if (own.length > most)
        return `, ${words} on ${placesOf(own.slice(0, most - 1))} and ${own.length - most + 1} more`;
      return `, ${words} on ${placesOf(own.sort((a, b) => a.index - b.index))}`;
    })
    .join("");
}

/** `words` are the pattern's name. */
export function arrange(
  { name, factors, turned }: Arrangement,
  pattern: Pattern,
  words = patternName(pattern),
): Arrangement {
  const off = new Set<SpanLoad | NodeLoad>();
  for (const { onBars, atNodes } of pattern) {
    for (const onBar of onBars) off.add(onBar[1]);
    for (const load of atNodes) off.add(load);
  }
  return { name: name + words, factors, off, turned };
}
