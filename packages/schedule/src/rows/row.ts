import type { Edition, Handed, InputProblem, MemberResult, Method } from "@kipfoot/core";
import type { CellContext } from "../quantities/quantity.ts";
import type { Decimals } from "../quantities/separators.ts";
import type { EndSupport, MemberEnd } from "./end-support.ts";

/** A workbook's numbers are numbers; everything else is text. */
export type Cell = string | number;

/** A column of a table: its header as the user wrote it, and what that says about its cells. */
export interface Column extends CellContext {
  readonly header: string;
  /** The field's name or alias. Absent in a column of the user's own. */
  readonly key?: string;
  /** A field of other row types than the table seems to have: rows that lack the field pass the cell through. */
  readonly foreign?: boolean;
  /** It seems to be a load or a field, and passes through only because a file of results was saved with it. Gives the advice. */
  readonly suspect?: string;
  /** `result`: written by an earlier run. `continued`: the rest of the cell to its left, which was too long. */
  readonly role?: "result" | "continued";
  readonly decimals?: Decimals;
  /** Why a bare number cannot be given its usual unit here. */
  readonly doubt?: string;
}

/** How a text table was saved. */
export interface Dialect {
  readonly delimiter: string;
  /** It was not plain UTF-8, so a spreadsheet probably wrote it, and needs a byte-order mark to read UTF-8. */
  readonly marked?: boolean;
}

/** All that is needed to read any line of a table on its own. Plain data, so that it can go to a worker. */
export interface Layout {
  readonly file?: string;
  /** Absent for a worksheet. */
  readonly dialect?: Dialect;
  /** The last row of the header and its units. */
  readonly headerEnd: number;
  /** The row of the header that holds the names. */
  readonly namesRow?: number;
  /** The header's lines as written, since a printed table repeats them. */
  readonly headerLines: readonly string[];
  readonly columns: readonly Column[];
  readonly byKey: Readonly<Record<string, Column>>;
  /** Some key has more than one column. */
  readonly repeats: boolean;
  /** Positions of columns; -1 where there is none. */
  readonly idAt: number;
  readonly typeAt: number;
  readonly unitsAt: number;
  /** The cells that a line of text may have. */
  readonly width: number;
  /** The row types in the first lines. */
  readonly types: readonly string[];
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Of the run that wrote the table. */
  readonly edition?: Edition;
  /** Present in a table of earlier results. */
  readonly earlier?: EarlierRun;
  readonly warnings: readonly string[];
}

/** How a table of earlier results is read. */
export interface EarlierRun {
  /** The position of the column `filledIn`; -1 in a file that was saved without it. */
  readonly filledInAt: number;
  /** Of the column `method`. */
  readonly methodKey?: string;
  /** The method that it filled in, which holds for a row that was added since. */
  readonly method?: Method;
  /** This run is given a method, which takes the place of one that was filled in. */
  readonly yields: boolean;
  /** This run chooses again what that one chose. */
  readonly resizes?: boolean;
}

export type ChosenField = "section" | "grade" | "studs" | "camber";

export interface ChosenCell {
  /** What the search wrote. A cell that holds something else is the user's. */
  readonly value: string;
  /** What the cell held before, such as a list of grades, or `auto`. */
  readonly asked?: string;
}

/** What an earlier run's search wrote into a line. */
export type ChosenCells = Readonly<Partial<Record<ChosenField, ChosenCell>>>;

/** What an earlier run wrote into a row, as against what the user did. Rows that say the same share one. */
export interface FilledIn {
  /** By field. A cell that holds something else has been changed, and is the user's; `true` stands for any value. */
  readonly cells: Readonly<Record<string, string | true>>;
  /** The file does not record it. */
  readonly presumed?: boolean;
}

/** What a file of earlier results gives the parts of a row, such as the members of a frame or a beam's connections, by mark. */
export type RecordedParts = ReadonlyMap<string, RecordedPart>;

export interface RecordedPart extends Pick<MemberResult, "section" | "grade" | "designation"> {
  /** Those of its cells that a run chose, and that the user has not changed. */
  readonly chosen?: ChosenCells;
  /** It holds only what the user typed, and all the rest is chosen again. */
  readonly isOpen?: boolean;
}

export interface JoinedMember extends Pick<MemberResult, "section" | "grade" | "method"> {
  readonly ends: readonly MemberEnd[];
  readonly assumptions: readonly string[];
}

export interface RowPath {
  /** By mark: what each row that this one names hands to it, or else why it cannot, to follow the mark in a message. */
  readonly handed: ReadonlyMap<string, Handed | string>;
  /** It bears on another row, which names it. */
  readonly isCarried: boolean;
  /** For a row with a `connection`: what its ends bear on. Absent until the rows below it have their sections. */
  readonly supports?: readonly EndSupport[];
  /** It and its supports take turns, so it keeps this section while that passes: with its connections, or `regardless`. */
  readonly keeps?: { readonly section: string; readonly regardless: boolean };
  /** For a connection that names its member: that member, once it has a section. */
  readonly member?: JoinedMember | undefined;
  /** A bay names it. */
  readonly isInBay?: boolean;
}

/** One row as it came from a file or a program, not yet validated. Plain data, so that it can go to a worker. */
export interface Row {
  /** By field name or alias. Blank cells are left out. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Used where the row gives no value and its type has the field. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** By the keys of `values`. */
  readonly columns?: Readonly<Record<string, Column>>;
  readonly file?: string;
  readonly row?: number;
  /** Where a member starts in a JSON file. */
  readonly line?: number;
  /** Found while reading the file; the row is then an error. */
  readonly problems?: readonly InputProblem[];
  /** Made while reading the file, for the row's result. */
  readonly assumptions?: readonly string[];
  readonly warnings?: readonly string[];
  /** The line that the row came from, to be given back with its results. */
  readonly layout?: Layout;
  readonly cells?: readonly Cell[];
  readonly parts?: RecordedParts;
  readonly filledIn?: FilledIn;
  readonly chosen?: ChosenCells;
  /** Its place in a load path, once the rows that it names are designed. */
  readonly path?: RowPath;
  /** Generated rows that have the same differ only in their ids and levels, and in those of the rows that they name. */
  readonly likeness?: string;
  /** What another program's file says besides fields, to be passed through. */
  readonly extra?: Readonly<Record<string, Cell>>;
}

export interface Schedule {
  readonly rows: Row[];
  readonly warnings: string[];
  /** The edition of ASCE/SEI 7 that a file of earlier results names. */
  readonly edition?: Edition;
  readonly project?: Readonly<Record<string, string>>;
}

export function describeProblem({ file, row, column, message, line }: InputProblem & Pick<Row, "line">): string {
  const place = [file, row !== undefined && `row ${row}`, column !== undefined && `column ${column}`].filter(Boolean);
  return `${place.length > 0 ? `${place.join(", ")}: ` : ""}${message}${line ? ` (line ${line})` : ""}`;
}

/** Input that cannot be used at all, as against one bad row. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly InputProblem[];

  constructor(...problems: InputProblem[]) {
    super(problems.map(describeProblem).join("\n"));
    this.problems = problems;
  }
}
