// The Gregorian calendar, on days and months that are counted from January 1970.

export const DAY = 86400000;

/** The day that a wall-clock time falls on. */
export const dayOf = (wall: number): number => Math.floor(wall / DAY);

/** The first day of a month. */
export const firstDayOf = (month: number): number => {
  // The calendar repeats every 400 years. Staying within one such cycle keeps clear of the ends of
  // Date's range, and of the years below 100, which Date.UTC takes for 1900 and later.
  const cycles = Math.floor(month / 4800);
  return cycles * 146097 + Date.UTC(1970, month - cycles * 4800, 1) / DAY;
};

/** The month that a day falls in. Months begin within three days of where their mean length would put them. */
export const monthOf = (day: number): number => {
  const nearestStart = Math.round(day / 30.436875);
  return day < firstDayOf(nearestStart) ? nearestStart - 1 : nearestStart;
};

/** The day of the same number some months on, or that month's last. */
export const addMonths = (day: number, months: number): number => {
  if (!months) return day;
  const month = monthOf(day);
  return Math.min(firstDayOf(month + months) + day - firstDayOf(month), firstDayOf(month + months + 1) - 1);
};
