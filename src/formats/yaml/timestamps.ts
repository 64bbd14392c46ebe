const DATE = /^(\d{4})-(\d\d?)-(\d\d?)$/;
const TIME =
  /^(-?\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(?:Z|(?=[-+]\d\d?:?(?:\d\d)?$)([-+]\d\d?):?(\d\d?)?))?$/;

function midnight(year: number, month: number, day: number): Date {
  // Date.UTC would take the years up to 99 for 1900 to 1999.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

function readDate(parts: RegExpExecArray): Date | undefined {
  const [year, month, day] = parts.slice(1).map(Number);
  const date = midnight(year, month, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

/** Unlike a date, a time may run over: February 30 is in March, and 24:00:00 is the next day. */
function readTime(parts: RegExpExecArray): Date | undefined {
  const [year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = parts
    .slice(1)
    .map((part) => Number(part ?? 0));
  // Psych takes the sign from the hours as a number, so -00:30 is ahead of UTC.
  const offset = zoneHours * 60 + (zoneHours < 0 ? -zoneMinutes : zoneMinutes);
  const isClock = hour < 24 ? minute < 60 && second <= 60 : hour === 24 && minute + second === 0;
  if (!isClock || month < 1 || month > 12 || day < 1 || day > 31 || Math.abs(offset) >= 24 * 60)
    return undefined;
  const time = midnight(year, month, day);
  time.setUTCHours(hour, minute - offset, second, Number((parts[7] ?? "").slice(0, 3).padEnd(3, "0")));
  return time;
}

/** The date or time that Psych reads in a scalar. Without a zone it is in UTC. */
export function readTimestamp(text: string): Date | undefined {
  const date = DATE.exec(text);
  if (date) return readDate(date);
  const time = TIME.exec(text);
  return time ? readTime(time) : undefined;
}

/** A time as Psych reads it, or `undefined` for an invalid one, or a year of more than four digits. */
export function writeTimestamp(time: Date): string | undefined {
  if (!(Math.abs(time.getUTCFullYear()) <= 9999)) return undefined;
  return time.toISOString().replace(/^-00/, "-").replace(".000Z", "Z");
}
