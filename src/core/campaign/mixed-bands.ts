import { isUsable, type RecordRow } from './rows';

/** More bands than this are given as a range of splits. */
const LISTED_BANDS = 3;

/** A sentence for a figure or table whose usable rows do not all have the same LFW band. Null where they have. */
export function mixedBandsNote(rows: RecordRow[]): string | null {
  const byBand = Map.groupBy(
    rows.filter(isUsable),
    ({ settings }) => `${settings.floor}–${settings.split} Hz`,
  );
  if (byBand.size < 2) return null;
  const bands = [...byBand].sort(([, a], [, b]) => b.length - a.length);
  const splits = bands.map(([, [{ settings }]]) => settings.split);
  const listed = bands.map(([band, members]) => {
    const terms = new Set(members.map(({ term }) => term.label));
    return `${band} in ${terms.size === 1 ? members[0].term.label : `${terms.size} terms`}`;
  });
  const detail =
    bands.length > LISTED_BANDS
      ? `splits from ${Math.min(...splits)} to ${Math.max(...splits)} Hz`
      : listed.join(', ');
  return `The terms have different LFW bands (${detail}), so their LFW are not alike. Set a split to give all one band.`;
}
