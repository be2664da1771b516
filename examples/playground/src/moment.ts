// A moment is a date with the offset of whoever chose it, so that a link means the same in every zone.

const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[-+]\d\d:\d\d$/;

/** The minutes by which the browser's zone is east of UTC at an instant. */
export const localOffsetAt = (time: number): number => 0 - Math.round(new Date(time).getTimezoneOffset());

/** Minutes east of UTC as text such as +05:30. */
export function offsetText(minutes: number): string {
  return (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}

/** The local time as a `datetime-local` input holds it, to the second. */
export function localText(time: number): string {
  return new Date(time + localOffsetAt(time) * 60_000).toISOString().slice(0, 19);
}

/** An instant as a moment in the browser's zone. */
export const momentAt = (time: number): string => localText(time) + offsetText(localOffsetAt(time));

/** The present time of day on another day, which is not always a multiple of 24 hours away. */
export function momentInDays(days: number): string {
  const date = new Date();
  return momentAt(date.setDate(date.getDate() + days));
}

/** A moment, or a local time as one. Any other text is no date. */
export function readMoment(text: string): string {
  const time = /^\d{4}-/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time)) return "";
  return MOMENT.test(text) ? text : momentAt(time);
}

/** The minutes east of UTC that a moment is written with. */
export const offsetOf = (moment: string): number =>
  (Date.parse(`${moment.slice(0, -6)}Z`) - Date.parse(moment)) / 60_000;
