import { fromBatch } from '@core/api/result-batch';
import { analyzeRecord } from '@core/record/analyze';
import { copyFileSync, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json';
import { scratchFolder } from '../support/cli.js';
import { smallCampaign, startService, startWithProject } from '../support/service.js';

const home = scratchFolder();
const staleIds = (project) => project.staleRecordIds();

describe('a project file', () => {
  it('is one file that opens elsewhere with its samples, settings, results and view', async () => {
    const incoming = smallCampaign(["Robert'); DROP TABLE gauges;--", '<b>']);
    const { call, project, path, workspace } = await startWithProject(home, incoming);
    await call('editCampaign', { label: 'edit', notes: 'Ω\nsecond line', settings: { crossing: 'up' } });
    await call('analyze');
    await call('saveViewState', { openedAt: project.openedAt, state: { view: 'record' } });
    const before = project.rows();
    await call('closeProject');
    expect(readdirSync(home).filter((name) => name.startsWith(basename(path)))).toEqual([basename(path)]);

    copyFileSync(path, join(home, 'moved.surfbeat'));
    await call('openProject', { path: join(home, 'moved.surfbeat') });
    const reopened = workspace.project;
    expect(reopened.rows()).toEqual(before);
    expect(reopened.campaign).toEqual(project.campaign);
    expect(reopened.recordTask(4).record.samples).toEqual(incoming.records[3].record.samples);
    expect(reopened.results.get(1)).toMatchObject({
      softwareVersion: manifest.version,
      settings: { crossing: 'up' },
    });
    expect(reopened.results.get(1).result).toEqual(
      analyzeRecord(incoming.records[0].record, { crossing: 'up' }),
    );
    expect((await call('getUpdate', { since: 0 })).project.viewState).toEqual({ view: 'record' });
    expect(before[0].depth).toBe(4.5);
  });

  it('is renamed, with a name that cannot leave its folder, and copied while open', async () => {
    const { call, path, workspace } = await startWithProject(home);
    await call('renameProject', { name: '../=Storm' });
    expect(existsSync(path)).toBe(false);
    expect((await call('listRecentProjects'))[0]).toMatchObject({
      name: '../=Storm',
      path: join(home, '=Storm.surfbeat'),
    });
    await expect(call('saveCopy', { path: join(home, '=Storm.surfbeat') })).rejects.toThrow(/another name/);
    await call('saveCopy', { path: join(home, 'copy.surfbeat') });
    await call('openProject', { path: join(home, 'copy.surfbeat') });
    expect(workspace.project.rows().map(({ verdict }) => verdict)).toEqual(['good', 'good', 'good', 'good']);
  });

  it('is never made over another file', async () => {
    const { call, path } = await startWithProject(home);
    await expect(call('createProject', { name: 'Other', path })).rejects.toThrow(/already exists/);
  });
});

describe('editing', () => {
  it('undoes and redoes a deletion, and frees its room only on closing', async () => {
    const { call, project, path } = await startWithProject(home);
    const before = project.rows();
    const size = statSync(path).size;
    await call('editCampaign', { label: 'deleting a gauge', removeGauges: [1] });
    expect(project.rows().map(({ gauge }) => gauge.name)).toEqual(['B', 'B']);
    await call('undo');
    expect(project.rows()).toEqual(before);
    expect(project.recordTask(1).record.samples).toHaveLength(3600);
    await call('redo');
    await call('closeProject');
    expect(statSync(path).size).toBeLessThan(size);
  });

  it.each([
    [{ gauges: [{ id: 1, name: 'B' }] }, /already a gauge named "B"/],
    [{ gauges: [{ id: 99, x: 1 }] }, /no longer/],
    [{ terms: [{ id: 1, waveAngle: 120 }] }, /within 90°/],
    [{ profile: { x: [0, 5, 5], z: [1, 2, 3] } }, /two points at x = 5/],
    [{ settings: { floor: 1 } }, /floor/],
    [{ gauges: [{ id: 1, x: '3' }] }, /gauges\[0\]\.x/],
  ])('refuses %j and changes nothing', async (edit, message) => {
    const { call, project } = await startWithProject(home);
    const before = project.campaign;
    await expect(call('editCampaign', { label: 'edit', notes: 'lost', ...edit })).rejects.toThrow(message);
    expect(project.campaign).toBe(before);
  });

  it('refuses an edit that was made for the project before', async () => {
    const { call, project, workspace } = await startWithProject(home);
    await call('createProject', { name: 'Next' });
    await expect(
      call('editCampaign', { label: 'edit', notes: 'x', openedAt: project.openedAt }),
    ).rejects.toThrow(/no longer open/);
    expect(workspace.project.campaign.notes).toBe('');
  });

  it('makes stale only what a change affects', async () => {
    const { call, project } = await startWithProject(home);
    const staleAfter = async (edit) => {
      await call('editCampaign', { label: 'edit', ...edit });
      const ids = staleIds(project);
      await call('analyze');
      return ids;
    };
    expect(
      await staleAfter({ terms: [{ id: 1, waterLevel: 2 }], settings: { minPressureResponse: 0.3 } }),
    ).toEqual([]);
    expect(await staleAfter({ records: [{ id: 2, verdictOverride: 'rejected' }] })).toEqual([2]);
    expect(project.results.get(2).result.orbital).toBeNull();
    expect(await staleAfter({ settings: { split: 0.05 } })).toEqual([1, 2, 3, 4]);
    expect(staleIds(project)).toEqual([]);
  });

  it('ends on the last settings when they change during an analysis', async () => {
    const { call, project } = await startWithProject(home);
    for (const split of [0.05, 0.06, 0.03])
      await call('editCampaign', { label: 'edit', settings: { split } });
    await call('analyze');
    expect([...project.results.values()].map(({ settings }) => settings.split)).toEqual([
      0.03, 0.03, 0.03, 0.03,
    ]);
  });

  it('sends a window every result to nine decimals, missing sections included', async () => {
    const incoming = smallCampaign();
    incoming.records[1].record.samples.fill(0);
    const { call, project } = await startWithProject(home, incoming);
    const rounded = JSON.parse(JSON.stringify([...project.results.values()]), (_, value) =>
      typeof value === 'number' ? expect.closeTo(value, 8) : value,
    );
    expect(fromBatch((await call('getUpdate', { since: 0 })).project.results)).toEqual(rounded);
  });

  it('sends a window only what it has not seen', async () => {
    const { call } = await startWithProject(home);
    const { revision } = await call('getUpdate', { since: 0 });
    await call('editCampaign', { label: 'edit', records: [{ id: 3, verdictOverride: 'suspect' }] });
    await call('analyze');
    const { project } = await call('getUpdate', { since: revision });
    expect(fromBatch(project.results).map(({ recordId }) => recordId)).toEqual([3]);
  });
});

describe('jobs', () => {
  it('a failed, cancelled or clashing import leaves the project as it was', async () => {
    const { call, project, workspace } = await startWithProject(home);
    const before = project.campaign;
    const { records } = smallCampaign(['C'], ['three', 'four']);
    const importing = (between) =>
      workspace.importRecords('the import', () => ({
        records: (function* () {
          yield records[0];
          between();
          yield records[1];
        })(),
      }));

    await expect(importing(() => JSON.parse('{'))).rejects.toThrow(SyntaxError);
    await expect(importing(() => call('cancelJob', { id: workspace.jobs.list()[0].id }))).rejects.toThrow(
      'Cancelled',
    );
    await expect(workspace.importRecords('the import', () => smallCampaign())).rejects.toThrow(
      /"A" already has a record/,
    );
    expect(project.campaign).toBe(before);
    expect(
      project.file.read((database) => database.prepare('SELECT count(*) FROM samples').pluck().get()),
    ).toBe(4);
  });

  it('a cancelled analysis reports progress, keeps what it has, and resumes', async () => {
    const { call, workspace } = startService(home);
    await call('createExample');
    await call('analyze');
    await call('editCampaign', { label: 'edit', settings: { split: 0.05 } });
    const unsubscribe = workspace.subscribe(
      ({ jobs }) => jobs?.[0]?.progress > 0.2 && workspace.jobs.cancel(jobs[0].id),
    );
    await expect(call('analyze')).rejects.toThrow('Cancelled');
    unsubscribe();
    expect(staleIds(workspace.project).length).toBeGreaterThan(0);
    expect(staleIds(workspace.project).length).toBeLessThan(0.8 * 135);
    await call('analyze');
    expect(staleIds(workspace.project)).toEqual([]);
  });

  it('a project made while the example is generated stays open', async () => {
    const { call, workspace } = startService(home);
    const example = call('createExample').catch((error) => error.message);
    await new Promise((started) => workspace.subscribe(({ jobs }) => jobs?.[0]?.progress > 0 && started()));
    await call('createProject', { name: 'Mine' });
    expect(await example).toBe('Cancelled.');
    expect(workspace.project.campaign.name).toBe('Mine');
  });

  it('a cancelled export writes nothing', async () => {
    const { call, workspace } = await startWithProject(home);
    workspace.subscribe(({ jobs }) => jobs?.forEach(({ id }) => workspace.jobs.cancel(id)));
    await expect(call('exportData', { path: join(home, 'cancelled.csv') })).rejects.toThrow('Cancelled');
    expect(readdirSync(home).filter((name) => name.startsWith('cancelled'))).toEqual([]);
  });

  it('a dead worker costs one record, with a message', async () => {
    const incoming = smallCampaign();
    incoming.records[1].record.depth = 13;
    const dyingWorker = join(import.meta.dirname, '../support/dying-worker.js');
    const { project, notices, workspace, call } = await startWithProject(home, incoming, dyingWorker);
    expect(project.rows().map(({ result }) => result.orbital !== null)).toEqual([true, false, true, true]);
    expect(notices).toEqual(['B, one could not be analysed. The worker thread stopped (exit code 9).']);
    expect(project.rows()[1].result.reasons.orbital).toMatch(/worker thread stopped/);
    expect(staleIds(project)).toEqual([2]);
    // Only the user's own request tries it again.
    await workspace.analyze();
    expect(notices).toHaveLength(1);
    await call('analyze');
    expect(notices).toHaveLength(2);
  });
});
