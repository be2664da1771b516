// The floor: what an app with one language and no input checks would write.

/**
 * @param {number} count
 * @param {string} one
 * @param {string} few
 * @param {string} many
 */
function form(count, one, few, many) {
  const last = count % 10;
  const lastTwo = count % 100;
  if (last === 1 && lastTwo !== 11) return one;
  return last >= 2 && last <= 4 && (lastTwo < 12 || lastTwo > 14) ? few : many;
}

/** @param {Record<"days" | "hours" | "minutes" | "seconds", number>} fields */
export function handWritten({ days, hours, minutes, seconds }) {
  let text = "";
  if (days) text = days + form(days, " день", " дня", " дней");
  if (hours) text += (text && " ") + hours + form(hours, " час", " часа", " часов");
  if (minutes) text += (text && " ") + minutes + form(minutes, " минута", " минуты", " минут");
  if (seconds) text += (text && " ") + seconds + form(seconds, " секунда", " секунды", " секунд");
  return text;
}

/**
 * The same line from milliseconds. It does not call `handWritten`, whose object would slow it down.
 * @param {number} milliseconds
 */
export function handWrittenAmount(milliseconds) {
  const total = Math.round(milliseconds / 1000);
  const days = Math.floor(total / 86400);
  const hours = Math.floor(total / 3600) % 24;
  const minutes = Math.floor(total / 60) % 60;
  const seconds = total % 60;
  let text = "";
  if (days) text = days + form(days, " день", " дня", " дней");
  if (hours) text += (text && " ") + hours + form(hours, " час", " часа", " часов");
  if (minutes) text += (text && " ") + minutes + form(minutes, " минута", " минуты", " минут");
  if (seconds) text += (text && " ") + seconds + form(seconds, " секунда", " секунды", " секунд");
  return text;
}
