/** Dally's (1992) wave-by-wave model, with the papers' constants or with fitted ones. */
import { extent } from '../../numeric/statistics';
import { weggelWarnings } from '../../theory/breaking';
import { type BreakingLaw, calibratedLaw } from '../breaking-law';
import { WaveTrain } from '../wave-by-wave';
import { atPlaces, type Crossing, type CrossShoreModel, type ModelAnswer } from './model';

function predict(crossing: Crossing, law: BreakingLaw): ModelAnswer {
  const { transect, waves, sea } = crossing;
  const indices = crossing.indices.filter((index) => index >= 0);
  const train = new WaveTrain(transect, waves, sea.angle, law.decay);
  const summaries = train.summaries(law, indices);
  const crossed = transect.slope.slice(0, (indices.at(-1) ?? 0) + 1);
  const warnings = law.gamma === null ? weggelWarnings(extent(crossed)[1]) : [];
  if (train.turnedBack > 0) {
    warnings.push(
      'Refraction turns some waves back where the water is deeper than at the start. They count as no height beyond.',
    );
  }
  return { points: atPlaces(crossing, (_, place) => summaries[place]), warnings };
}

export const papers: CrossShoreModel<'papers'> = {
  id: 'papers',
  name: 'Wave by wave, papers’ constants',
  height: 'orbital',
  predict: (crossing) => predict(crossing, crossing.law),
};

export const calibrated: CrossShoreModel<'calibrated'> = {
  id: 'calibrated',
  name: 'Wave by wave, calibrated',
  height: 'orbital',
  predict: (crossing) => crossing.fitted && predict(crossing, calibratedLaw(crossing.fitted)),
};
