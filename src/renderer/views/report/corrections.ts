import type { RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import { CHANNEL_NAMES } from '@core/record/measurement/channel';
import { countOf } from '@core/text/format';
import { recipeFields } from '../record/recipe-fields';
import { gaugesText, termSpans, termsText } from '../review/term-spans';
import { plain, type TextTable } from './text-table';

/** Runs of terms that one correction is listed with. With more, it gets one line for them all. */
const MAX_SPANS = 4;
const MAX_CORRECTIONS = 30;

/** The gauges' table and the methods give these, and a depth is a result. */
const TOLD_ELSEWHERE = ['sensorHeight', 'density', 'depth'];

/** What the user has done to a record, a phrase for each thing. */
function correctionsOf(row: RecordRow): string[] {
  const { recipe, channels } = row.record;
  const automatic = row.result?.quality.automaticVerdict;
  const calibrations = channels.flatMap(({ role, unit }) => {
    if (!recipe.calibration?.[role]) return [];
    const { gain = 1, offset = 0 } = recipe.calibration[role];
    return `${CHANNEL_NAMES[role]}: gain ${plain(gain)}, offset ${plain(offset)} ${unit}`;
  });
  const numbers = recipeFields(row).flatMap(({ name, label, unit }) =>
    recipe[name] === undefined || TOLD_ELSEWHERE.includes(name)
      ? []
      : `${label} ${plain(recipe[name])} ${unit}`,
  );
  const cuts = recipe.trims?.map(([from, to]) => `${plain(from)} to ${plain(to)} s`);
  return [
    ...(recipe.excluded ? ['Excluded'] : []),
    ...(cuts ? [`Cut out: ${cuts.join(', ')}`] : []),
    ...(recipe.verdict && recipe.verdict !== automatic
      ? [`Verdict set to ${recipe.verdict} from ${automatic}`]
      : []),
    ...calibrations,
    ...numbers,
  ];
}

/** Null where there are none. */
export function correctionsTable({ gauges }: Campaign, rows: RecordRow[]): TextTable | null {
  const made = rows.flatMap((row) => correctionsOf(row).map((text) => ({ text, row })));
  if (made.length === 0) return null;
  // The widest first, so that a long list of single cuts pushes no exclusion off the page.
  const kinds = [...Map.groupBy(made, ({ text }) => text)].sort(([, a], [, b]) => b.length - a.length);
  const lines = kinds.slice(0, MAX_CORRECTIONS).flatMap(([text, list]) => {
    const own = new Set(list.map(({ row }) => row));
    const spans = termSpans(rows, (row) => own.has(row));
    if (spans.length <= MAX_SPANS) {
      return spans.map((span) => [
        text,
        gaugesText(span.gauges, gauges),
        termsText(span),
        String(span.rows.length),
      ]);
    }
    const at = gauges.filter((gauge) => spans.some((span) => span.gauges.includes(gauge)));
    const terms = `Some of ${termsText({ first: list[0].row.term, last: list.at(-1)!.row.term })}`;
    return [[text, gaugesText(at, gauges), terms, String(own.size)]];
  });
  const rest = kinds.length - MAX_CORRECTIONS;
  const unlisted = rest > 0 ? ` The results’ JSON export has ${countOf(rest, 'further one')}.` : '';
  return {
    caption: `Corrections, cuts and exclusions. The raw samples are kept unchanged.${unlisted}`,
    header: ['What', 'Gauges', 'Terms', 'Records'],
    firstNumber: 3,
    rows: lines,
  };
}
