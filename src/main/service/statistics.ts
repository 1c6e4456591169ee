import { LONG_CASES_JOB, type statisticsMethods } from '@core/api/statistics';
import { recordName } from '@core/campaign/rows';
import { levelWarnings } from '@core/campaign/water-levels';
import { wetDepth } from '@core/campaign/stations';
import { peakSeaOf } from '@core/campaign/surfzone/term-setup';
import { siteOf } from '@core/campaign/surfzone/site';
import { beachBetween, startRowOf } from '@core/campaign/surfzone/joint-beach';
import { correlationOf } from '@core/distributions/joint/population';
import { LONG_CASES } from '@core/synthesis/long-cases';
import { countOf } from '@core/text/format';
import { extent } from '@core/numeric/statistics';
import { weggelWarnings } from '@core/theory/breaking';
import { inLanes } from '../jobs/in-lanes';
import type { Handlers } from './handlers';
import { currentRows, hasWaves, requireWaves, rowOf, wavesOf } from './measured-waves';
import { addSyntheticRecord, saveSyntheticSea } from './synthetic-sea';

const URGENT = { urgent: true };

export const statisticsHandlers: Handlers<typeof statisticsMethods> = {
  async compareHeights(workspace, { recordIds, duration, slope }) {
    const all = await currentRows(workspace);
    const ids = new Set(recordIds);
    const chosen = all.filter(({ record }) => ids.has(record.id));
    const rows = chosen.length === 1 ? chosen.map(requireWaves) : chosen.filter(hasWaves);
    const byTerm = Map.groupBy(all, ({ term }) => term.id);
    const samples = (await wavesOf(workspace, rows)).map((waves, i) => ({
      name: recordName(rows[i]),
      waves,
      site: siteOf(rows[i], byTerm.get(rows[i].term.id)!, slope),
    }));
    const comparison = await workspace.jobs.run('Comparing heights', ({ signal }) =>
      workspace.pool.run('compareHeights', { samples, duration }, { signal, ...URGENT }),
    );
    if (!comparison.reasons.dally) {
      comparison.warnings.push(...weggelWarnings(extent(samples.map(({ site }) => site.slope ?? 0))[1]));
    }
    const [leftOut, suspect] = [
      chosen.length - rows.length,
      rows.filter(({ verdict }) => verdict === 'suspect'),
    ];
    if (leftOut > 0)
      comparison.warnings.push(`Left out, as rejected or without waves: ${countOf(leftOut, 'record')}.`);
    if (suspect.length > 0)
      comparison.warnings.push(`Included, though suspect: ${countOf(suspect.length, 'record')}.`);
    return comparison;
  },

  async getSeaAndSwell(workspace, { recordId, divide }) {
    const row = requireWaves(rowOf(await currentRows(workspace), recordId));
    const { project, pool } = workspace;
    const task = project.recordTask(recordId);
    return pool.run('seaAndSwell', { ...task, depth: wetDepth(row), divide }, URGENT);
  },

  previewSea: ({ pool }, { sea }) => pool.run('previewSea', sea, URGENT),

  runEnsemble: ({ jobs, pool }, input) =>
    jobs.run('Synthesising', ({ signal }) => pool.run('runEnsemble', input, { signal, ...URGENT })),

  runLongCases: ({ jobs, pool }, { seed, runs }) =>
    jobs.run(LONG_CASES_JOB, ({ signal, progress }) =>
      inLanes(
        LONG_CASES,
        pool.lanes,
        (longCase) => pool.run('runLongCase', { longCase, seed, runs }, { signal }),
        progress,
      ),
    ),

  addSyntheticRecord: (workspace, { sea }) => addSyntheticRecord(workspace, sea),

  saveSyntheticSea: (workspace, { sea, path }) => saveSyntheticSea(workspace, sea, path),

  async getMeasuredJoint(workspace, { recordId }) {
    const row = requireWaves(rowOf(await currentRows(workspace), recordId));
    const [waves] = await wavesOf(workspace, [row]);
    return workspace.pool.run('describeJoint', { waves, spectral: row.result.spectral! }, URGENT);
  },

  transformDeepSea: ({ jobs, pool }, input) =>
    jobs.run('Modelling waves', ({ signal }) => pool.run('transformDeepSea', input, { signal, ...URGENT })),

  async transformGaugeWaves(workspace, { recordId, startGaugeId, ...given }) {
    const all = await currentRows(workspace);
    const target = rowOf(all, recordId);
    const rows = all.filter(({ term }) => term === target.term).filter(hasWaves);
    const start = startRowOf(rows, startGaugeId);
    const beach = beachBetween(start, target, rows, workspace.project.campaign.profile, given);
    const waves = await wavesOf(workspace, rows);
    const transformation = await workspace.jobs.run('Modelling waves', ({ signal }) =>
      workspace.pool.run(
        'transformGaugeWaves',
        { waves: waves[rows.indexOf(start)], beach, sea: peakSeaOf(start) },
        { signal, ...URGENT },
      ),
    );
    if (beach.kind === 'profile') transformation.warnings.unshift(...levelWarnings(rows, beach.profile));
    if (!transformation.local) {
      transformation.warnings.push(
        `${recordName(target)} has no depth, so the waves cannot be carried to it. Enter one.`,
      );
    } else if (start === target && given.depth === null) {
      transformation.warnings.push(
        `The waves start at ${start.gauge.name} itself. Select a gauge nearer the shore to test the model.`,
      );
    }
    return {
      ...transformation,
      startGauge: start.gauge.name,
      slope: beach.kind === 'plane' ? beach.slope : null,
      measured: rows.map((row, i) => ({
        gaugeId: row.gauge.id,
        gauge: row.gauge.name,
        x: row.gauge.x,
        depth: wetDepth(row),
        hMean: row.result.zeroCrossing!.hMean,
        correlation: correlationOf(waves[i]),
      })),
    };
  },
};
