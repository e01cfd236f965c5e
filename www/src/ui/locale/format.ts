import { type Wall, wallSeconds } from "./wall.ts";

export type Unit = "mg/dL" | "mmol/L";

const MG_DL_PER_MMOL_L = 18.01559;

export type Format = ReturnType<typeof createFormat>;

/**
 * Numbers as the regional `locale` writes them, and glucose in `unit`. Dates put the day first and
 * the clock has 24 hours in every region, as in the sentences that the crate writes.
 */
export function createFormat(language: string, locale: string, unit: Unit) {
  const dateLocale = language === "en" ? "en-GB" : language;
  const numbers = (style: "decimal" | "percent") => {
    const byDecimals: Intl.NumberFormat[] = [];
    return (value: number, decimals = 0) => {
      byDecimals[decimals] ??= new Intl.NumberFormat(locale, {
        style,
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        signDisplay: "negative",
      });
      return byDecimals[decimals].format(value);
    };
  };
  // Building a date format takes milliseconds, so each waits for its first use.
  const lazy = (options: Intl.DateTimeFormatOptions) => {
    let made: Intl.DateTimeFormat | undefined;
    return () => {
      made ??= new Intl.DateTimeFormat(dateLocale, {
        ...options,
        hourCycle: "h23",
        timeZone: "UTC",
      });
      return made;
    };
  };
  const millis = (wall: Wall) => wallSeconds(wall) * 1000;
  const dates = (options: Intl.DateTimeFormatOptions) => {
    const format = lazy(options);
    return (wall: Wall) => format().format(millis(wall));
  };

  const number = numbers("decimal");
  const share = numbers("percent");
  const inUnit = (mgDl: number) => (unit === "mg/dL" ? mgDl : mgDl / MG_DL_PER_MMOL_L);
  const glucoseNumber = (mgDl: number) => number(inUnit(mgDl), unit === "mg/dL" ? 0 : 1);
  const date = { day: "numeric", month: "short", year: "numeric" } as const;
  const day = { weekday: "short", day: "numeric", month: "short" } as const;
  const time = { hour: "2-digit", minute: "2-digit" } as const;
  const range = lazy(date);

  return {
    number,
    inUnit,
    glucoseNumber,
    glucose: (mgDl: number) => `${glucoseNumber(mgDl)}\u00a0${unit}`,
    percent: (percent: number, decimals = 0) => share(percent / 100, decimals),
    duration(minutes: number) {
      const whole = Math.round(minutes);
      const [hours, rest] = [Math.floor(whole / 60), whole % 60];
      if (hours === 0) return `${rest}\u00a0min`;
      return rest === 0 ? `${number(hours)}\u00a0h` : `${number(hours)}\u00a0h ${rest}\u00a0min`;
    },
    date: dates(date),
    day: dates(day),
    dayOfMonth: dates({ day: "numeric", month: "short" }),
    weekday: dates({ weekday: "short" }),
    month: dates({ month: "long", year: "numeric" }),
    monthName: dates({ month: "short" }),
    time: dates(time),
    dayTime: dates({ ...day, ...time }),
    dateTime: dates({ ...date, ...time }),
    dateRange: (from: Wall, to: Wall) => range().formatRange(millis(from), millis(to)),
  };
}
