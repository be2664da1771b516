// A moment is a date with the offset of whoever chose it, so that a link means the same in every zone.

const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[-+]\d\d:\d\d$/;

/** The local time as a `datetime-local` input holds it, to the second. */
export function localText(time: number): string {
  return new Date(time - Math.round(new Date(time).getTimezoneOffset()) * 60_000).toISOString().slice(0, 19);
}

/** An instant as a moment in the browser's zone. */
export function momentAt(time: number): string {
  const minutesEast = -Math.round(new Date(time).getTimezoneOffset());
  const clock = new Date(Math.abs(minutesEast) * 60_000).toISOString().slice(11, 16);
  return `${localText(time)}${minutesEast < 0 ? "-" : "+"}${clock}`;
}

/** A moment, or a local time as one. Any other text is no date. */
export function readMoment(text: string): string {
  const time = /^\d{4}-/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time)) return "";
  return MOMENT.test(text) ? text : momentAt(time);
}

export const offsetOf = (moment: string): string => moment.slice(-6);
