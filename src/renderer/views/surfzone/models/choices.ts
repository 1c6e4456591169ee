import { requirePositive } from '@core/errors';
import { requirePlausible } from '@core/beach/limits';
import type { PlanarSea } from '@core/beach/planar';
import type { ProfileSea } from '@core/beach/profile-models';
import { rowsByTerm, stationsOf } from '@core/campaign/stations';
import type { ScoredHeight } from '@core/campaign/surfzone/scores';
import { planeProfile } from '@core/beach/transect';

import { DALLY_CONSTANTS, type DecayConstants } from '@core/theory/breaking';
import { project } from '../../../state/project.svelte';
import { remembered } from '../../../state/remembered.svelte';

export const calibrate = remembered('models.calibrate', true);
export const comparedHeight = remembered<ScoredHeight>('models.height', 'hRms');

export const showsAllModels = remembered('models.showsAll', false);

/** It takes two records to predict, beside each term's input. */
export const canCalibrate = (): boolean =>
  rowsByTerm(project.rows).reduce(
    (sum, [, termRows]) => sum + Math.max(0, stationsOf(termRows).length - 1),
    0,
  ) > 1;
export const isCalibrated = (): boolean => calibrate.value && canCalibrate();

/** The typed-in conditions, which the tabs share. Null leaves a value to the model. */
export const typed = {
  height: remembered('models.hRms', 1),
  period: remembered('models.period', 10),
  /** The slope is 1 in this. */
  run: remembered('models.run', 50),
  startDepth: remembered<number | null>('models.startDepth', null),
  densityDepth: remembered('models.densityDepth', 2),
  onPlane: remembered('models.onPlane', false),
  start: remembered<number | null>('models.start', null),
  waterLevel: remembered('models.waterLevel', 0),
  angle: remembered('models.angle', 0),
  gamma: remembered<number | null>('models.gamma', null),
  scatter: remembered('models.scatter', 0),
  decay: remembered('models.decay', DALLY_CONSTANTS.decay),
  stableRatio: remembered('models.stableRatio', DALLY_CONSTANTS.stableRatio),
};

/** Without a start depth, a plane beach for the wave-by-wave model begins this many Hrms deep. */
const PLANE_DEPTH = 10;

export function typedSlope(): number {
  requirePositive('The run of the slope', typed.run.value);
  return 1 / typed.run.value;
}

const constants = (): DecayConstants => ({ decay: typed.decay.value, stableRatio: typed.stableRatio.value });

export function typedPlanarSea(): PlanarSea {
  const { height, period, startDepth, gamma } = typed;
  return {
    slope: typedSlope(),
    hRms: height.value,
    period: period.value,
    startDepth: startDepth.value,
    gamma: gamma.value,
    constants: constants(),
  };
}

export const usesMeasuredProfile = (): boolean => project.campaign.profile !== null && !typed.onPlane.value;

/** On the measured profile: the most seaward gauge, or else the profile's end. */
export function defaultStart(): number {
  const { profile, gauges } = project.campaign;
  const positions = gauges.flatMap(({ x }) =>
    x !== null && x >= profile!.x[0] && x < profile!.x.at(-1)! ? [x] : [],
  );
  return positions.length > 0 ? Math.min(...positions) : profile!.x[0];
}

export function typedProfileSea(): ProfileSea {
  const { height, period, angle, gamma, scatter, start, waterLevel, startDepth } = typed;
  requirePlausible({ height: height.value });
  const law = { gamma: gamma.value, scatter: scatter.value, ...constants() };
  const sea = { hRms: height.value, period: period.value, angle: angle.value, law };
  if (!usesMeasuredProfile()) {
    return {
      ...sea,
      profile: planeProfile(typedSlope(), startDepth.value ?? PLANE_DEPTH * height.value),
      waterLevel: 0,
      start: 0,
    };
  }
  return {
    ...sea,
    profile: project.campaign.profile!,
    waterLevel: waterLevel.value,
    start: start.value ?? defaultStart(),
  };
}
