/** Puts the user's limits, titles and letters on the panels' charts. */
import { AUTOMATIC_AXIS, type AxisChoices, type Panel } from '@core/campaign/figures/definition';
import { InputError } from '@core/errors';
import { commonAxis, sharingAxes } from '../../charts/paper/sheet';
import type { Axis, ChartSpec, Guide } from '../../charts/spec';

export interface PanelChart {
  panel: Panel;
  spec: ChartSpec;
}

/** Throws an InputError for limits that no axis can have. */
export function requireDrawable({ min, max, log }: Pick<AxisChoices, 'min' | 'max' | 'log'>): void {
  if (min !== null && max !== null && min >= max)
    throw new InputError('An axis must end above where it starts.');
  if (log && [min, max].some((end) => end !== null && end <= 0))
    throw new InputError('The limits of a log axis must be above 0.');
}

export function chosenAxis(axis: Axis, choices: AxisChoices): Axis {
  const titled = choices.title ? { ...axis, title: choices.title } : axis;
  if (axis.categories) return titled;
  const log = !axis.time && (choices.log ?? axis.log ?? false);
  requireDrawable({ ...choices, log });
  // The chart's own limit gives way where it does not go with the user's.
  const own = (end?: number): number | undefined =>
    end !== undefined && end > (choices.min ?? (log ? 0 : -Infinity)) && end < (choices.max ?? Infinity)
      ? end
      : undefined;
  return {
    ...titled,
    log,
    min: choices.min ?? own(axis.min),
    max: choices.max ?? own(axis.max),
    fromZero: axis.fromZero && !log,
    reverse: choices.reverse ?? axis.reverse,
    squeeze: choices.maySqueeze ? axis.squeeze : undefined,
  };
}

/** "(a)", "(b)", … A lone panel needs none, and a profile is only what the others stand over. */
export function lettersOf(panels: Panel[], hasLetters: boolean): string[] {
  const lettered: Panel[] = panels.filter(({ kind }) => kind !== 'profile');
  return panels.map((panel) => {
    const place = lettered.indexOf(panel);
    const letter = String.fromCharCode(97 + (place % 26)).repeat(1 + Math.max(0, place) / 26);
    return hasLetters && lettered.length > 1 && place >= 0 ? `(${letter})` : '';
  });
}

/** For an axis that panels share: the choices of the first that has any. */
export function sharedChoices(axes: AxisChoices[]): AxisChoices {
  return axes.find((axis) => JSON.stringify(axis) !== JSON.stringify(AUTOMATIC_AXIS)) ?? AUTOMATIC_AXIS;
}

function withoutLabelIn(above: ChartSpec[], guide: Guide): Guide {
  const isSame = ({ axis, at, label }: Guide): boolean =>
    axis === 'x' && at === guide.at && label === guide.label;
  return guide.axis === 'x' && above.some(({ guides }) => guides?.some(isSame))
    ? { ...guide, label: undefined }
    : guide;
}

/** Of neighbours with the same x axis, only the last has its labels, and only the first names a guide through them. */
export function arranged(charts: PanelChart[], letters: string[]): ChartSpec[] {
  return sharingAxes(charts.map(({ spec }) => spec)).flatMap((group) => {
    const choices = sharedChoices(group.map((i) => charts[i].panel.x));
    const specs = group.map((i) => charts[i].spec);
    const x = chosenAxis(commonAxis(specs, choices.log), choices);
    return group.map((i, place) => {
      const { panel, spec } = charts[i];
      return {
        ...spec,
        heading: [letters[i], panel.title, spec.heading].filter(Boolean).join(' '),
        x: { ...x, isBare: i !== group.at(-1) },
        y: chosenAxis(spec.y, panel.y),
        guides: spec.guides?.map((guide) => withoutLabelIn(specs.slice(0, place), guide)),
      };
    });
  });
}
