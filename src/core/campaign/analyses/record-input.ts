import { type ChannelRole, isSurface } from '../../record/measurement/channel';
import type { Recipe } from '../../record/measurement/recipe';
import { withoutBlanks } from '../../fields';
import type { Gauge, RecordInfo } from '../types';

/** A record as an analysis takes it: some of its channels, and the part of its recipe that bears on those. */
export interface RecordInput extends Pick<RecordInfo, 'channels' | 'recipe' | 'instrument'> {
  heading: number | null;
}

type Kept = Pick<RecordInfo, 'channels' | 'recipe' | 'instrument'>;

const WITH_SURFACE: ChannelRole[] = ['air', 'flag'];

/** The elevation or pressure alone. */
export function surfaceInput(record: Kept): RecordInput {
  const channels = record.channels.filter((each) => isSurface(each) || WITH_SURFACE.includes(each.role));
  return inputOf({ ...record, channels }, null);
}

/** With its velocities or displacements too. */
export function wholeInput(record: Kept, { heading }: Pick<Gauge, 'heading'>): RecordInput {
  return inputOf(record, heading);
}

/** The clock offset moves no sample against another, so an analysis that needs it takes `startInTerm` as a parameter. */
function inputOf({ channels, recipe, instrument }: Kept, heading: number | null): RecordInput {
  const has = (wanted: ChannelRole): boolean => channels.some(({ role }) => role === wanted);
  const when = <Value>(matters: boolean, value: Value): Value | undefined => (matters ? value : undefined);
  const calibration = withoutBlanks(
    Object.fromEntries(channels.map(({ role }) => [role, recipe.calibration?.[role]])),
  );
  const relevant: { [Field in keyof Required<Recipe>]: Recipe[Field] } = {
    calibration,
    sensorHeight: when(has('pressure') || recipe.aboveSensor === true, recipe.sensorHeight),
    aboveSensor: when(has('elevation'), recipe.aboveSensor),
    depth: recipe.depth,
    density: when(has('pressure'), recipe.density),
    airPressure: when(has('pressure') && !has('air'), recipe.airPressure),
    velocityHeight: when(has('u'), recipe.velocityHeight),
    bearing: when(has('u'), recipe.bearing),
    clockOffset: undefined,
    trims: recipe.trims,
    excluded: recipe.excluded,
    verdict: recipe.verdict,
  };
  return { channels, recipe: withoutBlanks(relevant), instrument, heading: has('u') ? heading : null };
}
