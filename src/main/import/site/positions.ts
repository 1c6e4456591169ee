/** The gauges' positions, where a file holds them beside its samples. */
import { POSITION_FIELDS, type PositionField } from '@core/api/import/description';
import type { PositionOffer } from '@core/api/import/preview';
import type { IncomingCampaign } from '@core/campaign/types';
import { withoutBlanks } from '@core/fields';
import { Question } from '../../formats/readers/question';
import type { ReadHooks } from '../../formats/readers/table';
import type { SourcePlan } from '../timeline/plan';

type Gauges = NonNullable<IncomingCampaign['gauges']>;

const NAMES: Record<PositionField, RegExp> = {
  x: /^(xp?|x_?(loc|pos|g|gauges?|wg|sensors?|stations?|coord).*|x_.*|.*_x|cross_?shore.*|dist(ance)?|chainage|pos(itions?)?)$/i,
  y: /^(yp?|y_?(loc|pos|g|gauges?|wg|sensors?|stations?|coord).*|y_.*|.*_y|a?long_?shore.*)$/i,
  bedLevel: /^(zb?|z_?(loc|pos|bed|bot).*|z_.*|bed.*|bottom.*|botlev)$/i,
  depth: /^([hd]0?|h_?mean|mean_?depth|(water_?)?depths?)$/i,
};

/** Only their names speak for them, and nothing for their sign or datum, so they are offered and never taken. */
export function offersOf({ siteValues }: SourcePlan): PositionOffer[] {
  return siteValues.flatMap(({ variable, values }) => {
    const field = POSITION_FIELDS.find((own) => NAMES[own].test(variable.replace(/^.*\./, '')));
    return field ? { field, variable, values } : [];
  });
}

/** The listed gauges, with what the sources' `positions` give for the fields that the list leaves open. */
export function withPositions(listed: Gauges, plans: SourcePlan[], warn: ReadHooks['warn']): Gauges {
  const gauges = new Map(listed.map((gauge) => [gauge.name, gauge]));
  for (const plan of plans) {
    const { positions } = plan.source;
    const offers = offersOf(plan).filter(
      ({ field, values }) => field === 'x' && values.some(({ gauge }) => !gauges.has(gauge)),
    );
    if (!positions && offers.length > 0) {
      warn(
        `${plan.name}: ${offers[0].variable} may hold the gauges' positions. They are taken only when asked for (--positions x=${offers[0].variable}).`,
      );
    }
    for (const field of POSITION_FIELDS) {
      for (const { gauge: name, value } of positions?.[field] ? valuesOf(plan, positions[field]) : []) {
        if (field !== 'depth')
          gauges.set(name, { [field]: value, ...withoutBlanks(gauges.get(name) ?? {}), name });
        else for (const { gauge, recipe } of plan.channels) if (gauge === name) recipe.depth ??= value;
      }
    }
  }
  return [...gauges.values()];
}

/** A minus before the name negates them. */
function valuesOf({ name, siteValues }: SourcePlan, choice: string): PositionOffer['values'] {
  const [, minus, wanted] = /^(-?)(.*)$/s.exec(choice)!;
  const found = siteValues.find(({ variable }) => variable === wanted);
  if (found) return found.values.map(({ gauge, value }) => ({ gauge, value: minus ? 0 - value : value }));
  const others = siteValues.map(({ variable }) => variable).join(', ');
  throw new Question(
    `${name} has no variable "${wanted}" with a length for each gauge.${others && ` It has ${others}.`}`,
    'positions',
  );
}
