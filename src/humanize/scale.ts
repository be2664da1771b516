/** The units that an amount may be shown in. Positions are indexes into `units`. */
export interface Scale {
  /** Largest first. */
  readonly units: readonly number[];
  readonly maxUnits: number;
  /** The position of the smallest unit for most amounts. One after it is only ever shown alone. */
  readonly smallest: number;
}

/** The position of the last unit to show, given that of the first. */
export const lastShown = ({ maxUnits, smallest }: Scale, first: number): number =>
  first > smallest ? first : smallest - first < maxUnits ? smallest : first + maxUnits - 1;
