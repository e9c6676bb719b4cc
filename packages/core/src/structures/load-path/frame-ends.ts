import { noLoads, Stiffness } from "../../analysis/frame-solver/solve.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { solveSlackened, withLessOf } from "../../analysis/frame-solver/tension-only.ts";
import { type CaseLoads, POUND_PER_FOOT, uniformLoad } from "../../analysis/loaded-span.ts";
import { LOAD_CASES, type LoadCase } from "../../asce7/combinations.ts";
import type { Section } from "../../sections/section.ts";
import type { Frame, NodeLoad, Patch } from "../frames/frame.ts";
import { addPatch, isLateral } from "../frames/frame-loads.ts";
import { Influence } from "../frames/influence.ts";
import type { FrameLayout } from "../frames/layout.ts";
import { ridgeOf } from "../frames/layout.ts";
import { loadsByPlace } from "../frames/load-patterns.ts";
import { rigidityOf } from "../frames/rigidities.ts";
import { type Amounts, addLevered, type Part, withDirections } from "./amounts.ts";
import type { End } from "./handed.ts";
import type { PartLoads } from "./span-ends.ts";

/** The nominal reactions of a frame, by a first-order analysis with nominal stiffness. */

/** What other rows put on a frame at one place: `at` along a bar, or else at a node. */
export type FrameLanding = { readonly force: Amounts } & (
  | { readonly bar: number; readonly at: number }
  /** `normal` is where its wind acts, right and down, if that is not straight down. */
  | { readonly node: number; readonly normal?: readonly [number, number] | undefined }
);

/** A frame's loads as they were given, unreduced. */
export interface FrameSources {
  /** For each bar. `parts` has the kinds and areas of its live loads, where a row below needs them. */
  readonly members: readonly { readonly loads: CaseLoads; readonly parts: PartLoads }[];
  readonly nodeLoads: readonly NodeLoad[];
  readonly landings: readonly FrameLanding[];
  /** The load cases that are placed in patterns. */
  readonly patterned: readonly LoadCase[];
  readonly windReverses: boolean;
}

type Loads = Omit<Patch, "index">;

/** These follow a load case in their direction and their patterns. */
const FOLLOWING: readonly (readonly [Part, LoadCase])[] = [
  ["liveOrdinary", "live"],
  ["liveHeavy", "live"],
  ["ordinaryArea", "live"],
  ["heavyArea", "live"],
  ["pourLive", "live"],
  ["roofOrdinary", "roofLive"],
  ["roofLeast", "roofLive"],
  ["roofArea", "roofLive"],
];

/** Less than this share of the greatest reaction to a load is rounding. */
const ROUNDING = 1e-9;

/** Ties that only brace stories are slack under gravity, and keep just this much stiffness to hold the frame upright. */
const UNDER_GRAVITY = 1e-5;

/** Of the sine times the cosine of a diagonal. */
const LEAST_SLANT = 0.05;

function loadsOf(loadCase: LoadCase, onBars: Patch["onBars"], atNodes: Patch["atNodes"] = []): Loads {
  return { loadCase, removable: 0, place: "", run: undefined, onBars, atNodes };
}

/** Each is a load, and says what its reaction adds to. */
interface Piece {
  readonly loads: Loads;
  readonly adds: Part | Amounts;
  /** A wind load with its story forces from the other side. It only widens the range. */
  readonly isTurned?: boolean;
  /** Its amounts are negative, so the ties that are taut are those of its loads reversed. */
  readonly lifts?: boolean;
}

function ownPieces({ layout, eitherSide }: Frame, { members, nodeLoads, patterned }: FrameSources): Piece[] {
  const piecesOf = (adds: Part, loadCase: LoadCase, placed: Loads[]): Piece[] => {
    if (patterned.includes(loadCase) || placed.length === 0) return placed.map((loads) => ({ loads, adds }));
    const [onBars, atNodes] = [placed.flatMap((each) => each.onBars), placed.flatMap((each) => each.atNodes)];
    return [{ loads: loadsOf(loadCase, onBars, atNodes), adds }];
  };
  // Nothing says when a frame's dead load comes, so it is taken as the earliest.
  const nominal = LOAD_CASES.flatMap((load) =>
    piecesOf(load === "dead" ? "slabDead" : load, load, loadsByPlace({ layout, members, nodeLoads }, load)),
  );
  const following = FOLLOWING.flatMap(([part, load]) => {
    const own = members.map(({ parts }) => ({ loads: { [load]: parts[part] } }));
    return piecesOf(part, load, loadsByPlace({ layout, members: own, nodeLoads: [] }, load));
  });
  const turned = nominal.flatMap(({ loads, adds }): Piece[] => {
    if (!loads.atNodes.some((load) => eitherSide?.has(load))) return [];
    const atNodes = loads.atNodes.map((load) => (eitherSide?.has(load) ? { ...load, right: -load.right } : load));
    return [{ loads: { ...loads, atNodes }, adds, isTurned: true }];
  });
  return [...nominal, ...following, ...turned];
}

/** On a sloping member, wind and seismic loads act in another direction than the others. */
function landingPieces(landing: FrameLanding): Piece[] {
  return (["dead", "wind"] as const).flatMap((loadCase) => {
    const parts = Object.entries(landing.force).filter(
      ([part]) => /^(wind|seismic)/.test(part) === (loadCase === "wind"),
    );
    const [right, down] = (loadCase === "wind" && "node" in landing && landing.normal) || [0, 1];
    const loads =
      "node" in landing
        ? loadsOf(loadCase, [], [{ loadCase, node: landing.node, right, down, moment: 0 }])
        : loadsOf(loadCase, [[landing.bar, { kind: "point", P: 1, at: landing.at }]]);
    return parts.length > 0 ? { loads, adds: Object.fromEntries(parts) } : [];
  });
}

/** Whether every tie is a diagonal between the columns of flat stories, and so holds up no load. */
function onlyBraces({ layout, ties }: Frame): boolean {
  if (ties.length === 0) return true;
  if (layout.irregularity || ridgeOf(layout)) return false;
  const ends = new Set(layout.stories.flatMap(({ posts }) => posts.flatMap(({ top, bottom }) => [top, bottom])));
  return ties.every((b) => {
    const bar = layout.bars[b] as PlacedBar;
    return ends.has(bar.from) && ends.has(bar.to) && Math.abs(bar.sin * bar.cos) > LEAST_SLANT;
  });
}

/** What presses and what lifts leave different ties taut. A seismic load does either, and counts in both. */
function byDirection({ loads, adds }: Piece): Piece[] {
  const parts = Object.entries(adds as Amounts);
  const lifting = parts.filter(([part, amount]) => amount < 0 || (amount > 0 && part === "seismicSize"));
  const pressing = { loads, adds: Object.fromEntries(parts.filter(([, amount]) => amount >= 0)) };
  return lifting.length > 0 ? [pressing, { loads, adds: Object.fromEntries(lifting), lifts: true }] : [pressing];
}

/** From the range of the frame's own snow. Half of a carried snow load stays on wherever it relieves (ASCE/SEI 7, 7.5). */
function snowRange(pieces: readonly Piece[], effects: Float64Array, ownLeast: number, ownMost: number): Amounts {
  let [least, most] = [ownLeast, ownMost];
  for (const [p, { adds }] of pieces.entries()) {
    if (typeof adds === "string") continue;
    const effect = effects[p] as number;
    // Only the more severe of unlike ends has `deadShort`, and then the lesser snow is not known.
    const staying = adds.deadShort === undefined ? 0.5 * (adds.snow ?? 0) : 0;
    const both = [effect * (adds.snowDown ?? 0), effect * staying];
    least += Math.min(...both);
    most += Math.max(...both);
  }
  return { snowDown: Math.max(most, 0), snowUp: least < -ROUNDING * Math.max(most, 0) ? least : 0 };
}

/** What one held freedom takes, from its reaction to each piece, and to each `reversed` where that is not its opposite. */
function amountsOf(
  pieces: readonly Piece[],
  effects: Float64Array,
  windReverses: boolean,
  reversed?: Float64Array,
): Amounts {
  const [sum, rise, fall]: [Amounts, Amounts, Amounts] = [{}, {}, {}];
  for (const [p, { loads, adds, isTurned }] of pieces.entries()) {
    if (typeof adds !== "string" || isTurned) continue;
    const effect = effects[p] as number;
    const isNominal = adds === loads.loadCase || adds === "slabDead";
    sum[adds] = (sum[adds] ?? 0) + (isNominal ? effect : Math.max(effect, 0));
    const gains = effect < 0 ? rise : fall;
    if (isNominal) gains[adds] = (gains[adds] ?? 0) - loads.removable * effect;
  }
  const { liveOrdinary, liveHeavy, roofOrdinary, roofLeast } = sum;
  withDirections(sum, windReverses);
  if (reversed || pieces.some(({ isTurned }) => isTurned)) {
    const ways = (reverses: boolean, ...loads: Part[]): number[] =>
      pieces.flatMap(({ adds }, p) => {
        const effect = effects[p] as number;
        return loads.includes(adds as Part) ? [effect, reverses ? (reversed?.[p] ?? -effect) : effect] : [];
      });
    const [winds, quakes] = [ways(windReverses, "wind", "wind2"), ways(true, "seismic").map(Math.abs)];
    if (winds.length > 0) Object.assign(sum, { windDown: Math.max(...winds, 0), windUp: Math.min(...winds, 0) });
    if (quakes.length > 0) sum.seismicSize = Math.max(...quakes);
  }
  const most = (load: LoadCase): number => Math.max((sum[load] ?? 0) + (rise[load] ?? 0), 0);
  const least = (load: LoadCase): number => {
    const amount = (sum[load] ?? 0) + (fall[load] ?? 0);
    return amount < -ROUNDING * most(load) ? amount : 0;
  };
  const snow = snowRange(pieces, effects, (sum.snow ?? 0) + (fall.snow ?? 0), (sum.snow ?? 0) + (rise.snow ?? 0));
  if (sum.live !== undefined) {
    const liveFixed = Math.max(most("live") - (liveOrdinary ?? 0) - (liveHeavy ?? 0), 0);
    const fixed = liveFixed > ROUNDING * most("live") ? liveFixed : 0;
    Object.assign(sum, {
      liveUp: least("live"),
      liveFixed: fixed,
      liveOrdinary: liveOrdinary ?? 0,
      liveHeavy: liveHeavy ?? 0,
    });
  }
  if (sum.roofLive !== undefined) {
    const roofFixed = Math.max(most("roofLive") - (roofOrdinary ?? 0), 0);
    Object.assign(sum, {
      roofLiveUp: least("roofLive"),
      roofFixed,
      roofOrdinary: roofOrdinary ?? 0,
      roofLeast: roofLeast ?? 0,
    });
  }
  for (const [p, { adds }] of pieces.entries())
    if (typeof adds !== "string") addLevered(sum, adds, effects[p] as number);
  return sum.snow === undefined ? sum : Object.assign(sum, snow);
}

/** At the right end of a beam, a moment that hogs it turns the support the other way. */
function endsOnRight({ bars, meeting }: FrameLayout, node: number): boolean {
  return (meeting[node] ?? []).every((b) => {
    const { sin, cos, to } = bars[b] as PlacedBar;
    return sin === 0 && (to === node) === cos > 0;
  });
}

/** By the id of each support. The leaning columns are no part of them. */
export function frameEnds(frame: Frame, sections: readonly Section[], sources: FrameSources): Record<string, End> {
  const { layout } = frame;
  const weights = sections.map(
    ({ weight }, b) => [b, uniformLoad(weight * POUND_PER_FOOT, layout.bars[b]?.L ?? 0)] as const,
  );
  const hangs = !onlyBraces(frame);
  const pieces: Piece[] = [
    ...(frame.selfWeight ? [{ loads: loadsOf("dead", weights), adds: "slabDead" as const }] : []),
    ...ownPieces(frame, sources),
    ...sources.landings.flatMap(landingPieces).flatMap((piece) => (hangs ? byDirection(piece) : piece)),
  ];
  const elastic = new Stiffness(
    layout,
    sections.map((section, b) => rigidityOf(frame, b, section)),
  );
  const { ties } = frame;
  const patches = pieces.map(({ loads }, index) => ({ ...loads, index }));
  const influence = new Influence(
    { layout, patches },
    ties.length > 0 ? withLessOf(elastic, ties, UNDER_GRAVITY) : elastic,
  );
  // The frame's own wind and seismic loads each act with the ties that they leave taut; where it hangs, every load does.
  const underSlack = (sign: number): (Float64Array | undefined)[] =>
    patches.map((patch, p) => {
      const { adds, lifts } = pieces[p] as Piece;
      const isOwnLateral = isLateral(patch.loadCase) && typeof adds === "string";
      if (ties.length === 0 || !(isOwnLateral || (hangs && sign > 0))) return undefined;
      const set = noLoads(layout);
      addPatch(set, layout, patch, lifts ? -sign : sign);
      return solveSlackened(elastic, ties, set)
        .reactions()
        .map((R) => (lifts ? -R : R));
    });
  const [forward, backward] = [underSlack(1), underSlack(-1)];
  const reactionsOn = (i: number): Float64Array => influence.reactionOn(i).map((R, p) => forward[p]?.[i] ?? R);
  const supports = [...layout.nodes.entries()].filter(([, { held }]) => held.includes(true));
  const all = supports.map(([node, { held }]) => held.map((is, k) => (is ? reactionsOn(3 * node + k) : undefined)));
  const greatest = new Float64Array(pieces.length);
  for (const effects of all.flat())
    effects?.forEach((effect, p) => {
      greatest[p] = Math.max(greatest[p] as number, Math.abs(effect));
    });
  const rounding = ties.length > 0 ? UNDER_GRAVITY * 10 : ROUNDING;
  const ends = supports.map(([node, { id }], i): [string, End] => {
    const signs = [-1, 1, endsOnRight(layout, node) ? 1 : -1];
    const [horizontal, force = {}, moment] = (all[i] ?? []).map((reactions, k) => {
      const signed = (R: number, p: number): number =>
        Math.abs(R) > rounding * (greatest[p] as number) ? R * (signs[k] as number) : 0;
      const effects = reactions?.map(signed);
      const reversed =
        ties.length > 0 ? effects?.map((_, p) => signed(backward[p]?.[3 * node + k] ?? 0, p)) : undefined;
      const acts = effects && (k === 1 || effects.some(Boolean) || reversed?.some(Boolean));
      return acts ? amountsOf(pieces, effects, sources.windReverses, reversed) : undefined;
    });
    return [id, { force, moment, horizontal }];
  });
  return Object.fromEntries(ends);
}
