// The floor: what an app with one language and no input checks would write.

function form(count, one, few, many) {
  const last = count % 10;
  const lastTwo = count % 100;
  if (last === 1 && lastTwo !== 11) return one;
  return last >= 2 && last <= 4 && (lastTwo < 12 || lastTwo > 14) ? few : many;
}

export function handWritten({ days, hours, minutes, seconds }) {
  let text = "";
  if (days) text = days + form(days, " день", " дня", " дней");
  if (hours) text += (text && " ") + hours + form(hours, " час", " часа", " часов");
  if (minutes) text += (text && " ") + minutes + form(minutes, " минута", " минуты", " минут");
  if (seconds) text += (text && " ") + seconds + form(seconds, " секунда", " секунды", " секунд");
  return text;
}
