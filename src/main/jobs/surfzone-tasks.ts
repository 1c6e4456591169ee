import { fitElevation } from '@core/distributions/elevation/elevation-fit';
import { examineRecord } from '@core/record/analyze';
import { isAvailable } from '@core/unavailable';
import { closedFormTerm } from '@core/campaign/surfzone/closed-form-term';
import { termMisfits } from '@core/campaign/surfzone/misfits';
import type { FittedConstants } from '@core/beach/models';
import { predictTerm, termCurves } from '@core/campaign/surfzone/predict-term';
import type { TermSetup } from '@core/campaign/surfzone/term-setup';
import type { Sea } from '@core/beach/wave-by-wave';
import type { RecordTask } from './record-tasks';

interface TermTask {
  setup: TermSetup;
  waves: Sea;
}

export const surfzoneTasks = {
  orbitalWaves({ record, settings }: RecordTask) {
    const { parts } = examineRecord(record, settings);
    return isAvailable(parts)
      ? { heights: parts.short.waves.heights, periods: parts.short.waves.periods }
      : parts;
  },
  fitElevation({ record, settings }: RecordTask) {
    const { parts } = examineRecord(record, settings);
    return isAvailable(parts) ? fitElevation(parts.short.values) : parts;
  },
  termMisfits: ({ setup, waves }: TermTask) => termMisfits(setup, waves),
  predictTerm: ({ setup, waves, fitted }: TermTask & { fitted: FittedConstants | null }) =>
    predictTerm(setup, waves, fitted),
  termCurves: ({ setup, waves, fitted }: TermTask & { fitted: FittedConstants | null }) =>
    termCurves(setup, waves, fitted),
  closedFormTerm,
};
