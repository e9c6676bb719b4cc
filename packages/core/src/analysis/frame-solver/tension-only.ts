import type { Rigidity } from "./beam-column.ts";
import { type LoadSet, type Solution, Stiffness, Unstable } from "./solve.ts";
import { deformation, type PlacedBar } from "./structure.ts";

/** Bars that take tension alone. Those that would be compressed are slack, and have no axial stiffness. */

/** While the slack bars are sought they keep this much stiffness, so that a story with none taut moves until one is. */
const TRACE = 1e-7;

/** A force that is less than this part of the greatest is none. */
const NOISE = 1e-6;

/** So is this part, where no set of slack ties does better. */
const ALMOST = 1e-3;

/** After this many rounds that mend nothing, one bar is switched at a time, which must end (Murty's rule). */
const PATIENCE = 3;

/** The same structure, with `part` of the axial stiffness of some bars. */
export function withLessOf({ structure, rigidities }: Stiffness, bars: Iterable<number>, part: number): Stiffness {
  const changed = [...rigidities];
  for (const b of bars) changed[b] = { ...(rigidities[b] as Rigidity), EA: part * (rigidities[b] as Rigidity).EA };
  return new Stiffness(structure, changed);
}

/** Those that are slack and stretched, or taut and compressed. */
function misplaced(
  elastic: Stiffness,
  ties: readonly number[],
  slack: ReadonlySet<number>,
  { u, P }: Solution,
  part = NOISE,
): number[] {
  const noise = part * P.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  return ties.filter((b) => {
    const bar = elastic.structure.bars[b] as PlacedBar;
    const tension = ((elastic.rigidities[b] as Rigidity).EA * deformation(bar, bar.stretch, u)) / bar.L;
    return slack.has(b) ? tension > noise : tension < -noise;
  });
}

function toggle(slack: Set<number>, bars: readonly number[]): void {
  for (const b of bars) if (!slack.delete(b)) slack.add(b);
}

/** The ties that are slack in a first-order analysis. */
export function slackUnder(elastic: Stiffness, ties: readonly number[], loads: LoadSet): Set<number> {
  const slack = new Set<number>();
  let [fewest, waited] = [Number.POSITIVE_INFINITY, 0];
  for (let round = 0; round < 50 + 20 * ties.length; round++) {
    const wrong = misplaced(
      elastic,
      ties,
      slack,
      (round === 0 ? elastic : withLessOf(elastic, slack, TRACE)).solve(loads),
    );
    if (wrong.length === 0) return slack;
    waited = wrong.length < fewest ? 0 : waited + 1;
    fewest = Math.min(fewest, wrong.length);
    toggle(slack, waited > PATIENCE ? wrong.slice(0, 1) : wrong);
  }
  throw new Unstable(`the analysis cannot find which tension-only members are slack under ${loads.name}`);
}

/** Without the slack bars. Throws Unstable if the rest is a mechanism. */
export function withoutSlack(elastic: Stiffness, slack: ReadonlySet<number>, name: string): Stiffness {
  try {
    return slack.size === 0 ? elastic : withLessOf(elastic, slack, 0);
  } catch (thrown) {
    if (!(thrown instanceof Unstable)) throw thrown;
    const marks = [...slack].slice(0, 6).map((b) => elastic.structure.bars[b]?.id);
    throw new Unstable(
      `under ${name} the frame is a mechanism once ${marks.join(", ")} ${slack.size > 1 ? "are" : "is"} slack; brace it the other way too, or give tensionOnly as no`,
    );
  }
}

/** A story that carries no shear may leave all its ties slack. It then keeps one, with no force in it. */
export function keepStanding(elastic: Stiffness, slack: Set<number>): Set<number> {
  const stands = (without: readonly number[]): boolean => {
    try {
      return Boolean(withLessOf(elastic, without, 0));
    } catch (thrown) {
      if (thrown instanceof Unstable) return false;
      throw thrown;
    }
  };
  if (slack.size === 0 || stands([...slack])) return slack;
  const out: number[] = [];
  for (const b of slack) if (stands([...out, b])) out.push(b);
  return new Set(out);
}

/** For a load case alone, which need not keep the frame upright. */
export function solveSlackened(elastic: Stiffness, ties: readonly number[], loads: LoadSet): Solution {
  return withLessOf(elastic, slackUnder(elastic, ties, loads), TRACE).solve(loads);
}

/** Gives the first-order stiffness without the slack ties to `analyse`, again until its solution leaves just those slack. */
export function analyseTaut<Found extends { readonly solution: Solution }>(
  elastic: Stiffness,
  ties: readonly number[],
  loads: LoadSet,
  analyse: (taut: Stiffness) => Found,
): Found {
  if (ties.length === 0) return analyse(elastic);
  let slack = keepStanding(elastic, slackUnder(elastic, ties, loads));
  const tried = new Set<string>();
  for (let round = 0; round < 10 + 4 * ties.length; round++) {
    const found = analyse(withoutSlack(elastic, slack, loads.name));
    const wrong = misplaced(elastic, ties, slack, found.solution);
    const key = [...slack].sort().join();
    // Uplift can hold a story plumb between its ties, so that neither is quite taut.
    if (wrong.length === 0 || (tried.has(key) && misplaced(elastic, ties, slack, found.solution, ALMOST).length === 0))
      return found;
    tried.add(key);
    // One that is stretched comes back before another is let go.
    const [b = 0] = [...wrong.filter((each) => slack.has(each)), ...wrong];
    if (!slack.delete(b)) slack = keepStanding(elastic, new Set([b, ...slack])).add(b);
  }
  throw new Unstable(`the frame buckles under ${loads.name}: its tension-only members find no equilibrium`);
}
