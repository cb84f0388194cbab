// Parses the endpoints of intervals: plain numbers, clock times and dates. A time is counted in
// minutes from midnight, and a date in minutes from 1970.
import { parseNumber } from "../read/numbers.js";

export type DateOrder = "dmy" | "mdy";

export interface Moment {
  kind: "number" | "time" | "date";
  value: number;
}

export const MINUTES_IN_A_DAY = 1440;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const WEEKDAYS = "mon tue wed thu fri sat sun".split(" ");
const TIME = /^(\d\d?)(?:[:h]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?\s*(?:([ap])\.?m\.?)?$/i;
const DATE_AND_TIME =
  /^(.*?\d)(?:(?:T|,?\s+)(\d\d?(?::\d\d[\d:.]*(?:\s*[ap]\.?m\.?)?|\s*[ap]\.?m\.?))\s*(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?)?$/i;
/** Matches a date with the day and month in either order, and then the year. */
export const NUMERIC_DATE = /^(\d\d?)([./-])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;

function minutesOf(text: string): number | undefined {
  const [, hours, minutes, seconds = "0", half] = TIME.exec(text) ?? [];
  if (hours === undefined || (minutes === undefined && !half)) return undefined;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return 60 * hour + Number(minutes ?? 0) + Number(seconds) / 60;
}

function partsOf(text: string, order: DateOrder): (string | number | undefined)[] {
  const iso = /^(\d{4})([./-])(\d\d?)\2(\d\d?)$/.exec(text);
  if (iso) return [iso[1], iso[3], iso[4]];
  const [whole, a, , b, year] = NUMERIC_DATE.exec(text) ?? [];
  if (whole === text) return order === "dmy" ? [year, b, a] : [year, a, b];
  const spelled =
    /^(?:[a-z]+,?\s+)?(?<day>\d\d?)(?:st|nd|rd|th|\.)?[\s-](?<month>[a-z]{3,9})\.?,?[\s-](?<year>\d{4}|\d\d)$/i.exec(
      text,
    ) ??
    /^(?:[a-z]+,?\s+)?(?<month>[a-z]{3,9})\.?\s(?<day>\d\d?)(?:st|nd|rd|th)?,?\s(?<year>\d{4})$/i.exec(
      text,
    );
  const { day, month = "", year: spelledYear } = spelled?.groups ?? {};
  return [spelledYear, MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1, day];
}

function dateOf(text: string, order: DateOrder): number | undefined {
  const [given = 0, month = 0, day = 0] = partsOf(text, order).map(Number);
  // Expand a two-digit year as spreadsheets do: 00 to 29 are 20xx, and the rest 19xx.
  const year = given < 30 ? 2000 + given : given < 100 ? 1900 + given : given;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 60_000
    : undefined;
}

export function momentOf(cell: string | undefined, order: DateOrder): Moment | undefined {
  if (!cell || cell.length > 60) return undefined;
  const number = parseNumber(cell);
  if (!Number.isNaN(number)) return { kind: "number", value: number };
  const time = minutesOf(cell);
  if (time !== undefined) return { kind: "time", value: time };
  const [, day = "", clock, sign, hours = "0", minutes = "0"] = DATE_AND_TIME.exec(cell) ?? [];
  const [date, since] = [dateOf(day, order), clock ? minutesOf(clock) : 0];
  if (date === undefined || since === undefined) return undefined;
  const ahead = (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  return { kind: "date", value: date + since - ahead };
}

/**
 * The start of a day, in minutes: from 1970 for a date, from Monday for a weekday, and from day 0
 * for a number.
 */
export function dayOf(cell: string | undefined, order: DateOrder): number | undefined {
  const weekday = /^([a-z]{3})(?:|s|rs?|[a-z]*day)\.?$/i.exec(cell ?? "")?.[1]?.toLowerCase();
  if (weekday && WEEKDAYS.includes(weekday)) return MINUTES_IN_A_DAY * WEEKDAYS.indexOf(weekday);
  const moment = momentOf(cell, order);
  if (moment?.kind === "number") return MINUTES_IN_A_DAY * moment.value;
  return moment?.kind === "date" ? moment.value : undefined;
}
