import {
  analyzeDirection,
  type Direction,
  type DirectionByFrequency,
  type DirectionResult,
} from '../../record/direction/direction';
import type { AnalysisSettings } from '../../record/settings';
import { isAvailable, type Unavailable } from '../../unavailable';
import { isUsable, type RecordRow } from '../rows';
import { type Analysis, productOf } from './analysis';
import { wholeInput } from './record-input';

export type DirectionValue = Omit<DirectionResult, 'byFrequency'> & { arrays: DirectionByFrequency };

type Settings = Pick<AnalysisSettings, 'split' | 'floor' | 'segmentDuration' | 'minPressureResponse'>;

export function hasMotion({ record }: RecordRow): boolean {
  return record.channels.some(({ role }) => ['u', 'v', 'east', 'north'].includes(role));
}

/** Direction and spread, and the quality of the horizontal motion that gives them. */
export const directionAnalysis: Analysis<Settings, DirectionValue> = {
  name: 'direction',
  activity: 'Finding directions',
  revision: 2,
  scope: 'record',
  gather([row]) {
    if (!hasMotion(row) || !isUsable(row)) return null;
    const { split, floor, segmentDuration, minPressureResponse } = row.settings;
    return {
      records: [wholeInput(row.record, row.gauge)],
      parameters: { split, floor, segmentDuration, minPressureResponse },
    };
  },
  compute([record], settings) {
    const { byFrequency, ...result } = analyzeDirection(record, settings);
    return { ...result, arrays: byFrequency };
  },
};

/** Undefined for a record with no horizontal motion, and until it is analysed. */
export function directionOf(row: RecordRow): Omit<DirectionValue, 'arrays'> | undefined {
  const product: Unavailable | Omit<DirectionValue, 'arrays'> | undefined =
    hasMotion(row) && row.verdict === 'rejected'
      ? { reason: 'The record was rejected or excluded.' }
      : productOf(directionAnalysis, row);
  return !product || isAvailable(product) ? product : { direction: product, motion: product };
}

/** For a record's JSON. As with its other sections, one that has no value is null, and `reasons` says why. */
export function directionJson(row: RecordRow): {
  direction: Direction | null;
  motion: DirectionValue['motion'] | null;
  reasons?: Record<string, string>;
} {
  const { direction, motion } = directionOf(row) ?? {};
  const reasons = Object.entries({ direction, motion }).flatMap(([name, part]) =>
    part && !isAvailable(part) ? [[name, part.reason]] : [],
  );
  return {
    direction: direction && isAvailable(direction) ? direction : null,
    motion: motion && isAvailable(motion) ? motion : null,
    ...(reasons.length > 0 && { reasons: { ...row.result?.reasons, ...Object.fromEntries(reasons) } }),
  };
}

/** What is doubtful in a usable record's horizontal motion, and in the direction from it. */
export function motionCautions(row: RecordRow): string[] {
  const { direction, motion } = (isUsable(row) && directionOf(row)) || {};
  if (!direction || !motion) return [];
  return isAvailable(motion)
    ? [...motion.cautions, ...(isAvailable(direction) ? direction.cautions : [])]
    : [motion.reason];
}
