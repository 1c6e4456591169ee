import type { PositionOffer } from '@core/api/import/preview';
import { isSurface } from '@core/record/measurement/channel';
import type { Table } from '../../formats/readers/table';
import { metresPer } from '../../formats/readers/unit-names';
import { chooseColumns } from './choose-columns';
import type { ColumnChannel } from './table-channels';
import { splitName } from './units';

export type SiteValues = Omit<PositionOffer, 'field'>;

/** The file's lists that have a length for each of its gauges, in m. */
export function siteValuesOf(table: Table, channels: ColumnChannel[], taken: number[]): SiteValues[] {
  if (!table.siteValues?.length) return [];
  const all = chooseColumns(table, { file: '' }, taken)
    .filter(isSurface)
    .map(({ column }) => column);
  return table.siteValues.flatMap((list) => {
    const { stem, unit = 'm' } = splitName(list);
    const values = channels.filter(isSurface).flatMap(({ gauge, column }) => {
      const [index, count] = table.columns[column].station ?? [all.indexOf(column), all.length];
      const value = +(list.values[index] * (metresPer(unit) ?? NaN)).toPrecision(7);
      return count === list.values.length && Number.isFinite(value) ? { gauge, value } : [];
    });
    return values.length > 0 ? { variable: stem, values } : [];
  });
}
