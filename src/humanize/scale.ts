/** The units that an amount may be shown in. Positions are indexes into `units`. */
export interface Scale {
  /** Largest first. */
  readonly units: readonly number[];
  readonly maxUnits: number;
  /** The position of the smallest unit for most amounts. One after it is only ever shown alone. */
  readonly floor: number;
}

/** The position of the last unit to show, given that of the first. */
export function lastShown({ maxUnits, floor }: Scale, first: number): number {
  return first > floor ? first : floor - first < maxUnits ? floor : first + maxUnits - 1;
}
