import type { NamedEnd, Seat } from "../../end-support.ts";
import { type Arrival, isBeam } from "./arrivals.ts";
import type { Faces, Framing } from "./column-faces.ts";

/** Where each end that a member carries meets it, and what is across from it. */

/** Beams that land nearer than this on a girder share the web between their connections, in. */
const SAME_PLACE = 6;

export function namedEnd({ term, mark, end }: Arrival): NamedEnd {
  return { mark, end: term.end !== undefined || term.name !== mark ? end : undefined };
}

function seatsFacing(arrival: Arrival, face: Seat["face"], others: readonly Arrival[] = []): Seat[] {
  const seat = { ...namedEnd(arrival), face };
  const beams = [...new Set(others)].filter(({ handed }) => isBeam(handed));
  return beams.length === 0 ? [seat] : beams.map((other) => ({ ...seat, opposite: namedEnd(other) }));
}

/** On a member with no face for a connection, such as a hanger. */
export function otherSeats(arrivals: readonly Arrival[]): Seat[] {
  return arrivals.flatMap((arrival) => seatsFacing(arrival, "other"));
}

/** Two ends at one place are on opposite sides. */
export function girderSeats(arrivals: readonly (Arrival & { readonly at: readonly number[] })[]): Seat[] {
  return arrivals.flatMap((arrival) => {
    const meets = (other: (typeof arrivals)[number]): boolean =>
      other === arrival
        ? arrival.term.count > 1
        : other.at.some((x) => arrival.at.some((own) => Math.abs(x - own) < SAME_PLACE));
    return seatsFacing(arrival, "girder", arrivals.filter(meets));
  });
}

function faceSeats([near, far]: Faces, face: Seat["face"]): Seat[] {
  return [
    ...[...new Set(near)].flatMap((arrival) => seatsFacing(arrival, face, far)),
    ...[...new Set(far)].flatMap((arrival) => seatsFacing(arrival, face, near)),
  ];
}

export function columnSeats({ flange, web, sides }: Framing): Seat[] {
  return [
    ...[...sides].flatMap(([arrival, side]) => (side === "top" ? seatsFacing(arrival, side) : [])),
    ...faceSeats(flange, "flange"),
    ...faceSeats(web, "web"),
  ];
}
