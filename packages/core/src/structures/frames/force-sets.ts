/** A member has hundreds of sets of forces, and most are outdone by another in every way that its checks can tell. */
import { forceLevel } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import { gradientFactorInTension } from "../../aisc360/h-combined/h1-flexure-and-axial.ts";
import { isOnFlange } from "../../members/steel/load-height.ts";
import type { RequiredStrengths, SteelMember, UnbracedLength } from "../../members/steel/steel-member.ts";
import { kindsOf, type Section } from "../../sections/section.ts";
import type { FrameMember } from "./frame.ts";
import type { Segment } from "./unbraced-segments.ts";

const PLAIN_KINDS: ReadonlySet<Section["kind"]> = new Set(["I", "rectangular-hss", "round-hss"]);

/** Whether its forces combine by Section H1.1 alone, and its flexural strength is the lesser of Cb times one value, and another. */
export function isPlain(steel: SteelMember): boolean {
  const { loadHeight, interaction, flangeHoles, stiffening, firstOrder, selection } = steel;
  if (isOnFlange(loadHeight) || interaction || flangeHoles || stiffening || firstOrder) return false;
  return [...kindsOf(selection.sections)].every((kind) => PLAIN_KINDS.has(kind));
}

/** What acts on the whole of a member under one loading. Its tension is negative. */
export interface MemberActions {
  readonly combination: string;
  readonly compression: number;
  readonly tension: number;
  readonly V: number;
  readonly moment: (x: number) => number;
  readonly deadFactor: number;
  readonly describe:
    | ((segment: Segment, moment: MemberActions["moment"], deadFactor: number) => UnbracedLength)
    | undefined;
}

/** Sets with the same unbraced length and the same signs. */
class Rivals {
  readonly Lb: number;
  readonly signs: number;
  /** Four numbers for each that none outdoes: the sizes of its axial force, its moment, and that over Cb; and its place. */
  readonly leaders: number[] = [];

  constructor(Lb: number, signs: number) {
    this.Lb = Lb;
    this.signs = signs;
  }

  /** Whether a set is now among the leaders. */
  enter(P: number, M: number, uniform: number, place: number): boolean {
    const { leaders } = this;
    for (let i = 0; i < leaders.length; i += 4)
      if ((leaders[i] as number) >= P && (leaders[i + 1] as number) >= M && (leaders[i + 2] as number) >= uniform)
        return false;
    let count = 0;
    for (let i = 0; i < leaders.length; i += 4) {
      if ((leaders[i] as number) <= P && (leaders[i + 1] as number) <= M && (leaders[i + 2] as number) <= uniform)
        continue;
      for (let k = 0; k < 4; k++) leaders[count++] = leaders[i + k] as number;
    }
    leaders.length = count;
    leaders.push(P, M, uniform, place);
    return true;
  }
}

/**
 * The sets of forces of one member. Given its section, it keeps only those among which a plain member has its greatest ratio in
 * every check. That holds up to a ratio of 1.0. Beyond it, Eq. H1-1b can give more than Eq. H1-1a does for greater forces.
 */
export class ForceSets {
  private readonly member: FrameMember;
  private readonly section: Section | undefined;
  private readonly sets: RequiredStrengths[] = [];
  private readonly rivals: Rivals[] = [];
  private sheared: MemberActions | undefined;
  private shearAt = 0;

  constructor(member: FrameMember, section: Section | undefined) {
    this.member = member;
    this.section = section;
  }

  addShear(actions: MemberActions, at: number): void {
    if (!(actions.V > (this.sheared?.V ?? 0))) return;
    this.sheared = actions;
    this.shearAt = at;
  }

  /** Adds a moment with the compression, with the tension, or else alone. */
  add(
    actions: MemberActions,
    M: number,
    at: number | undefined,
    segment: Segment | undefined,
    Cb: number | undefined,
  ): void {
    const { compression, tension, describe } = actions;
    for (let way = 0; way < 2; way++) {
      const P = way === 0 ? compression : tension;
      if (P === 0 && (way === 1 || tension !== 0)) continue;
      if (this.section && !this.leads(this.section, P, M, segment?.Lb ?? -1, Cb ?? 1)) continue;
      const unbraced = segment && describe?.(segment, actions.moment, actions.deadFactor);
      this.sets.push(this.setOf(actions, P, M, at, segment?.Lb, Cb, unbraced));
    }
  }

  private setOf(
    { combination, V }: MemberActions,
    P: number,
    M: number,
    at: number | undefined,
    Lb?: number,
    Cb?: number,
    unbraced?: UnbracedLength,
  ): RequiredStrengths {
    if (this.member.axis === "x") return { combination, P, Mx: M, My: 0, V, Vy: 0, T: 0, at, Lb, Cb, unbraced };
    return { combination, P, Mx: 0, My: M, V: 0, Vy: V, T: 0, at, Lb, Cb: undefined, unbraced: undefined };
  }

  private rivalsOf(Lb: number, signs: number): Rivals {
    const { rivals } = this;
    for (let i = 0; i < rivals.length; i++) {
      const each = rivals[i] as Rivals;
      if (each.Lb === Lb && each.signs === signs) return each;
    }
    const added = new Rivals(Lb, signs);
    rivals.push(added);
    return added;
  }

  /** Whether the next set is worth keeping so far. */
  private leads(section: Section, P: number, M: number, Lb: number, given: number): boolean {
    const { axis, steel } = this.member;
    const place = this.sets.length;
    const rivals = this.rivalsOf(Lb, 3 * Math.sign(P) + Math.sign(M));
    const Cb = axis === "x" ? given : 1;
    const isRaised = P < 0 && Lb > 0 && axis === "x" && section.kind === "I";
    const factor = isRaised ? gradientFactorInTension(Cb, -P, forceLevel(steel.method), section.Iy, Lb) : Cb;
    return rivals.enter(Math.abs(P), Math.abs(M), Math.abs(M) / factor, place);
  }

  /** In their order, after the greatest shear alone, so that its check gives its own place and not that of a moment. */
  list(): RequiredStrengths[] {
    const { sets, sheared } = this;
    const all = sheared ? [this.setOf(sheared, 0, 0, this.shearAt)] : [];
    if (!this.section) return all.concat(sets);
    const kept = new Set<number>();
    for (const { leaders } of this.rivals) for (let i = 3; i < leaders.length; i += 4) kept.add(leaders[i] as number);
    return all.concat(sets.filter((_, place) => kept.has(place)));
  }
}
