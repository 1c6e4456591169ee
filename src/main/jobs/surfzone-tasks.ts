import { fitElevation } from '@core/distributions/elevation/elevation-fit';
import { examineRecord } from '@core/record/analyze';
import { isAvailable } from '@core/unavailable';
import { closedFormTerm } from '@core/campaign/surfzone/closed-form-term';
import { termMisfits } from '@core/campaign/surfzone/misfits';
import type { FittedConstants } from '@core/beach/models/model';
import { predictTerm, termCurves } from '@core/campaign/surfzone/predict-term';
import type { TermSetup } from '@core/campaign/surfzone/term-setup';
import type { WaveList } from '@core/distributions/wave-list';
import { answerOrRefusal } from '@core/beach/refusal';
import { showSurfbeat } from '@core/beach/surfbeat/picture';
import type { SurfbeatSea } from '@core/beach/surfbeat/predict';
import type { SurfbeatTermInput } from '@core/campaign/surfzone/surfbeat-start';
import { shownSurfbeatTerm, surfbeatTerm } from '@core/campaign/surfzone/surfbeat-term';
import type { RecordTask } from './record-tasks';
import { reportProgress } from './task-progress';

interface TermTask {
  setup: TermSetup;
  waves: WaveList;
}

export const surfzoneTasks = {
  orbitalWaves({ record, settings }: RecordTask) {
    const { parts } = examineRecord(record, settings);
    if (!isAvailable(parts)) return parts;
    const { heights, periods } = parts.short.waves;
    return { heights: Float64Array.from(heights), periods: Float64Array.from(periods) };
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
  surfbeatTerm: (input: SurfbeatTermInput) => answerOrRefusal(() => surfbeatTerm(input, reportProgress)),
  shownSurfbeatTerm: (input: SurfbeatTermInput) => shownSurfbeatTerm(input, reportProgress),
  showSurfbeat: (sea: SurfbeatSea) => showSurfbeat(sea, reportProgress),
};
