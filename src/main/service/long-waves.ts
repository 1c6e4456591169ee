import type { longWaveMethods, ReflectionJson } from '@core/api/long-waves';
import type { Inputs } from '@core/campaign/analyses/analysis';
import { arrayReport, gaugeNames } from '@core/campaign/analyses/array-report';
import { arrayInputs, arrayOf } from '@core/campaign/analyses/array-site';
import { drawingStep } from '@core/campaign/analyses/long-wave-pictures';
import { separationInputs } from '@core/campaign/analyses/separated-series';
import type { RecordRow } from '@core/campaign/rows';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import type { RawRecord } from '@core/record/raw-record';
import { isAvailable } from '@core/unavailable';
import { inLanes } from '../jobs/in-lanes';
import type { Handlers } from './handlers';
import type { Workspace } from './workspace';

export const longWaveHandlers: Handlers<typeof longWaveMethods> = {
  async getSeparatedSeries(workspace, { recordId }) {
    await workspace.analyze();
    const { project, pool } = workspace;
    const { termId, rate } = project.recordInfo(recordId);
    const termRows = project.rows().filter(({ term }) => term.id === termId);
    const row = termRows.find(({ record }) => record.id === recordId)!;
    const inputs = separationInputs(row, termRows, project.campaign);
    if (!isAvailable(inputs)) return inputs;
    const task = { ...withSamples(workspace, inputs), block: drawingStep(rate, row.settings.split) };
    return workspace.jobs.run('Separating the LFW', ({ signal }) =>
      pool.run('separatedSeries', task, { signal, urgent: true }),
    );
  },

  async getReflections(workspace, { termIds, gaugeIds }) {
    await workspace.analyze();
    const byTerm = Map.groupBy(workspace.project.rows(), ({ term }) => term.id);
    return workspace.jobs.run('Separating the short waves', ({ signal, progress }) =>
      inLanes(
        termIds,
        workspace.pool.lanes,
        (id) => reflectionIn(workspace, byTerm.get(id) ?? [], gaugeIds, signal),
        progress,
      ),
    );
  },
};

async function reflectionIn(
  workspace: Workspace,
  termRows: RecordRow[],
  gaugeIds: number[] | undefined,
  signal: AbortSignal,
): Promise<ReflectionJson> {
  const { campaign } = workspace.project;
  const [report, array] = [arrayReport(termRows, campaign), arrayOf(termRows, campaign)];
  if (!isAvailable(report)) return { ...report, gauges: [] };
  if (!isAvailable(array)) return { ...array, gauges: [] };
  const { doubts, reflection } = report.array;
  const isChosen = ({ gauge }: RecordRow): boolean => gaugeIds?.includes(gauge.id) ?? false;
  const places = gaugeIds
    ? [...report.rows.keys()].filter(
        (i) => isChosen(report.rows[i]) && !doubts.some(({ gauge }) => gauge === i),
      )
    : reflection.gauges;
  const used = places.map((i) => report.rows[i]);
  const gauges = used.map(({ gauge }) => gauge.name);
  const unplaced = termRows.filter((row) => isChosen(row) && !report.rows.includes(row));
  const remarks = [
    ...(unplaced.length > 0
      ? [`Left out for want of a usable record, a position or a depth: ${gaugeNames(unplaced)}.`]
      : []),
    ...report.warnings,
  ];
  const found =
    places.length >= 2
      ? await workspace.pool.run('reflection', withSamples(workspace, arrayInputs(array, places)), { signal })
      : gaugeIds || isAvailable(reflection)
        ? { reason: 'Reflection needs at least two gauges.' }
        : reflection;
  return isAvailable(found)
    ? { ...found, warnings: [...remarks, ...found.warnings], gauges }
    : { ...found, reason: [found.reason, ...remarks].join(' '), gauges };
}

function withSamples<Parameters>(
  { project }: Workspace,
  { records, parameters }: Inputs<Parameters>,
): { records: RawRecord[]; parameters: Parameters } {
  return {
    records: records.map((each) => applyRecipe(project.readMeasurement(each), each.heading)),
    parameters,
  };
}
