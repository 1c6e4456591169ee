/** Seconds in one of each, with its spellings. */
const TIME_UNITS: [RegExp, number][] = [
  [/^(ns|nanosec(ond)?s?)$/, 1e-9],
  [/^([uµ]s|microsec(ond)?s?)$/, 1e-6],
  [/^(ms|msecs?|millis|millisec(ond)?s?)$/, 1e-3],
  [/^(cs|centisec(ond)?s?)$/, 0.01],
  [/^(s|sec(ond)?s?)$/, 1],
  [/^min(ute)?s?$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86_400],
];

export function secondsPer(unit: string): number | undefined {
  const spelling = unit.trim().toLowerCase();
  return TIME_UNITS.find(([pattern]) => pattern.test(spelling))?.[1];
}
