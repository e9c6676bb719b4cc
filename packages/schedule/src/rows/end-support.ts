/** What the ends of a row bear on, as plain data. */

/** An end of another row. Where `end` is absent, it may be either. */
export interface NamedEnd {
  readonly mark: string;
  readonly end: string | undefined;
}

/** Where a row that carries has put an end. `other` is a place that no connection here can be checked against. */
export interface Seat extends NamedEnd {
  readonly face: "girder" | "flange" | "web" | "top" | "other";
  /** On the other side of the same web, or on the other flange. */
  readonly opposite?: NamedEnd;
}

export interface OppositeEnd extends NamedEnd {
  /** Its greatest required reaction, kips. Absent for an end of the same row, whose reaction follows its section. */
  readonly Vr?: number;
  /** In the support. Absent where they are taken to be as many as those of the connection in hand. */
  readonly bolts?: number;
}

/** The row `mark`, under the `end` of the row that it carries. */
export interface EndSupport extends NamedEnd {
  readonly isColumn: boolean;
  readonly isOnTop: boolean;
  /** The fields of a connection that describe it, or else why there are none, to follow its mark in a message. */
  readonly fields: Readonly<Record<string, string>> | string;
  readonly opposite?: OppositeEnd;
}

/** One end of a designed member: the required strengths of its connection, or why they are not known. */
export type MemberEnd = { readonly place: string } & (
  | { readonly forces: readonly { readonly combination: string; readonly Vr?: number; readonly Pr?: number }[] }
  | { readonly refusal: string; readonly remedy: string }
);
