import type { LoadSet, Solution } from "../../analysis/frame-solver/solve.ts";
import type { Frame, FrameMember } from "./frame.ts";

/** A displacement that has a limit, in. */
export interface Displacement {
  readonly kind: "live" | "total" | "wind" | "seismic";
  readonly combination: string;
  /** The member at which it is measured. */
  readonly bar: number;
  /** For a drift. */
  readonly story?: number;
  readonly value: number;
  readonly limit: number;
  /** The span, or the story's height. */
  readonly length: number;
  readonly solution: Solution;
  /** The unit loads that do work through it. */
  probe(): LoadSet;
}

/** Members of a group have one deflection between them: the worst. */
export function groupOf({ members }: Frame, b: number): string {
  return (members[b] as FrameMember).steel.group ?? `#${b}`;
}

/** The worst displacement of each kind for each story, and for each group of members. */
export function worstOf(frame: Frame, all: readonly Displacement[]): Displacement[] {
  const worst = new Map<string, Displacement>();
  for (const each of all) {
    const key = `${each.kind} ${each.story ?? groupOf(frame, each.bar)}`;
    const known = worst.get(key);
    if (!known || !(each.value / each.limit <= known.value / known.limit)) worst.set(key, each);
  }
  return [...worst.values()];
}
