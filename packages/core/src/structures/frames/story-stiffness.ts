import { type StoryLoading, storyBucklingLoad } from "../../aisc360/appendix-8/b2-multiplier.ts";
import { Skyline } from "../../analysis/frame-solver/skyline.ts";
import { type LoadSet, noLoads, type Solution, type Stiffness } from "../../analysis/frame-solver/solve.ts";
import type { FrameNode, PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { addTo } from "../../analysis/frame-solver/vectors.ts";
import type { Frame } from "./frame.ts";
import type { FrameLayout } from "./layout.ts";
import { isHingedAt } from "./runs.ts";
import { type Post, SAME_PLACE, type Story } from "./stories.ts";

/** A story is taken as braced when its columns carry less than this part of its shear. */
const BRACED = 0.1;

/** Less drift than this for each inch of height and kip of shear is none: the story is held. */
const HELD = 1e-12;

/** A story counts as swaying once it drifts as far as a shear of this part of its load would take it. */
const LEAST_SHEAR = 0.0015;

export function driftOf({ top, bottom }: Post, u: Float64Array): number {
  return (u[3 * top] as number) - (u[3 * bottom] as number);
}

/** The column of a story that leans the most. */
function leaningMost({ posts }: Story, u: Float64Array): Post {
  const lean = (post: Post): number => Math.abs(driftOf(post, u)) / post.height;
  return posts.reduce((most, post) => (lean(post) > lean(most) ? post : most));
}

/** A force at each level, shared between its columns. */
export function levelLoads(layout: FrameLayout, forces: ArrayLike<number>): LoadSet {
  const loads = noLoads(layout);
  layout.stories.forEach(({ posts }, i) => {
    for (const { top, share } of posts) addTo(loads.nodal, 3 * top, share * (forces[i] as number));
  });
  return loads;
}

/** The level forces that measure the stiffness of the stories: the frame's own where every level has one, else 1 kip. */
function measuringForces({ layout, nodeLoads }: Frame): number[] {
  for (const wanted of ["seismic", "wind"]) {
    const forces = layout.stories.map(({ elevation }) =>
      nodeLoads
        .filter(
          ({ loadCase, node }) =>
            loadCase === wanted && Math.abs((layout.nodes[node] as FrameNode).y - elevation) < SAME_PLACE,
        )
        .reduce((sum, { right }) => sum + right, 0),
    );
    if (forces.every((force) => force > 0)) return forces;
  }
  return layout.stories.map(() => 1);
}

/** Whether a column is joined rigidly to a beam or to a fixed support. */
function isRestrained({ nodes, bars, meeting, roles, overhanging }: FrameLayout, post: Post): boolean {
  return [post.bottom, post.top].some((node) => {
    const rigid = (meeting[node] ?? []).filter((b) => !isHingedAt(bars[b] as PlacedBar, node));
    return (
      rigid.some((b) => post.bars.includes(b)) &&
      (nodes[node]?.held[2] || rigid.some((b) => roles[b] !== "column" && !overhanging[b]))
    );
  });
}

/** How one story resists sway, from a first-order analysis. */
export interface StoryStiffness {
  readonly H_story: number;
  /** The column that leans most, and its drift; 0 when the story is held. */
  readonly post: Post;
  readonly Delta_H: number;
  /** The columns whose bending resists sway, each with its shear. */
  readonly frameColumns: ReadonlyMap<Post, number>;
}

export interface Sway {
  readonly solution: Solution;
  readonly stories: readonly StoryStiffness[];
}

/** Measures each story of a regular frame; an irregular one has none to measure. */
export function measureSway(frame: Frame, elastic: Stiffness): Sway {
  const { layout } = frame;
  const forces = measuringForces(frame);
  const solution = elastic.solve(levelLoads(layout, forces));
  const stories = (layout.irregularity ? [] : layout.stories).map((story, i): StoryStiffness => {
    const H_story = forces.slice(i).reduce((sum, force) => sum + force);
    const post = leaningMost(story, solution.u);
    const drift = Math.abs(driftOf(post, solution.u));
    const columns = story.posts
      .map((each): [Post, number] => [each, Math.abs(solution.bendingOf(each.bars[0] as number).shear(0))])
      .filter(([each, shear]) => (isRestrained(layout, each) ? shear > 0 : shear > H_story / story.posts.length / 4));
    const bending = columns.reduce((sum, [, shear]) => sum + shear, 0) >= BRACED * H_story;
    const Delta_H = drift > HELD * post.height * H_story ? drift : 0;
    return { H_story, post, Delta_H, frameColumns: new Map(bending ? columns : []) };
  });
  return { solution, stories };
}

/** One story under one combination. */
export interface StoryState extends StoryLoading {
  /** Infinite when the story is held or carries nothing. */
  readonly Pe_story: number;
}

/** The stories under a solution whose loads are `scale` times those of the combination. */
export function storyStates(layout: FrameLayout, sway: Sway, { loads, P }: Solution, scale: number): StoryState[] {
  return sway.stories.map(({ H_story, post, Delta_H, frameColumns }, i) => {
    const floor = (layout.stories[i - 1]?.elevation ?? Number.NEGATIVE_INFINITY) + SAME_PLACE;
    let carried = (loads.leaning[post.bars[0] as number] as number) / post.share;
    layout.nodes.forEach(({ y, held }, node) => {
      if (y > floor && !held[1]) carried -= loads.nodal[3 * node + 1] as number;
    });
    const Pstory = Math.max(carried, 0) / scale;
    const onFrames = [...frameColumns.keys()].reduce(
      (sum, { bars }) => sum + Math.max(...bars.map((b) => P[b] as number)),
      0,
    );
    const Pmf = Math.min(Math.max(onFrames / scale, 0), Pstory);
    const state = { Pstory, Pmf, H_story, Delta_H, L: post.height, Pe_story: Number.POSITIVE_INFINITY };
    if (Pstory > 0 && Delta_H > 0) state.Pe_story = storyBucklingLoad(state);
    return state;
  });
}

/** The drift of a story, averaged over its columns by their tributary widths. */
export function meanDrift({ posts }: Story, u: Float64Array): number {
  return posts.reduce((sum, post) => sum + post.share * driftOf(post, u), 0);
}

/**
 * The ratio of second-order to first-order drift of each story, and a ceiling on the amplification of sway that only
 * falls when load is taken off: B2, or the ratio under a further lateral load if that is greater. Where the loads happen
 * to leave a story almost plumb, their own ratio means nothing, and that one stands in for it.
 */
export function driftRatios(
  layout: FrameLayout,
  sway: Sway,
  states: readonly StoryState[],
  B2: readonly number[],
  [first, second]: readonly [Solution, Solution],
): { ratios: number[]; ceiling: number } {
  const pushed = states.length > 0 ? second.stiffness.displace(sway.solution.loads.nodal) : second.u;
  let ceiling = 1;
  const ratios = states.map(({ Pstory, H_story, Delta_H }, i) => {
    const story = layout.stories[i] as Story;
    if (Delta_H === 0 || Pstory === 0) return 1;
    const further = meanDrift(story, pushed) / meanDrift(story, sway.solution.u);
    ceiling = Math.max(ceiling, further, B2[i] as number);
    const drift = meanDrift(story, first.u);
    if (Math.abs(drift) < (LEAST_SHEAR * Pstory * Delta_H) / H_story) return further;
    return Math.max(meanDrift(story, second.u) / drift, 1);
  });
  return { ratios, ceiling };
}

/** The part of a first-order solution that is due to sway alone: the "lt" analysis of Appendix 8. */
export function translationOf(layout: FrameLayout, { stiffness, u }: Solution): Solution {
  const { stories, nodes } = layout;
  const count = stories.length;
  const moved = (displacements: Float64Array, i: number): number =>
    (stories[i] as Story).posts.reduce((sum, { top, share }) => sum + share * (displacements[3 * top] as number), 0);
  const flexibility = new Skyline(new Int32Array(count));
  for (let i = 0; i < count; i++) {
    const unit = stiffness.displace(
      levelLoads(
        layout,
        stories.map((_, j) => Number(i === j)),
      ).nodal,
    );
    for (let j = 0; j <= i; j++) flexibility.add(i, j, moved(unit, j));
  }
  const held = nodes.some(({ y, held }) => held[0] && Math.abs(y - (stories[0] as Story).elevation) < SAME_PLACE);
  const forces = Float64Array.from(stories, (_, i) => moved(u, i));
  if (held || flexibility.factor() >= 0) forces.fill(0);
  else flexibility.solve(forces);
  return stiffness.solve(levelLoads(layout, forces));
}

/** The stories that a bar stands in, or that lie above and below it. */
export function storiesAt({ nodes, bars, stories }: FrameLayout, b: number): number[] {
  const { from, to } = bars[b] as PlacedBar;
  const ys = [(nodes[from] as FrameNode).y, (nodes[to] as FrameNode).y];
  const [low, high] = [Math.min(...ys), Math.max(...ys)];
  const margin = high - low > SAME_PLACE ? -SAME_PLACE : SAME_PLACE;
  return stories.flatMap(({ elevation }, i) => {
    const top = i === stories.length - 1 ? Number.POSITIVE_INFINITY : elevation;
    const bottom = stories[i - 1]?.elevation ?? Number.NEGATIVE_INFINITY;
    return low < top + margin && high > bottom - margin ? [i] : [];
  });
}
