import { describe, expect, it } from 'vitest';
import { scratchFolder, surfbeatJson } from '../support/cli.js';
import { smallCampaign, startWithProject } from '../support/service.js';
import { randomSea } from '../support/signals.js';

const home = scratchFolder();
const START = Date.UTC(2024, 2, 15, 10);
const sea = randomSea(1, 1800);

const channel = (role, unit, samples, start = 0) => ({ role, unit, rate: 2, start, samples });
const part = (gauge, channels, more = {}) => ({
  gauge,
  term: { label: 'one', start: START, waterLevel: 0.5 },
  source: `${channels[0].role}.csv`,
  synthetic: true,
  channels,
  recipe: {},
  ...more,
});
const staff = (more) =>
  part(
    'staff',
    [
      channel(
        'elevation',
        'cm',
        sea.map((value) => 100 * value),
      ),
    ],
    more,
  );
const meter = (more) => part('staff', [channel('u', 'm/s', sea)], more);
/** 3 m of head at a density of 1025 kg/m³. */
const sensor = () =>
  part('sensor', [
    channel(
      'pressure',
      'Pa',
      sea.map((value) => 1025 * 9.81 * (3 + 0.3 * value)),
    ),
  ]);

async function started(records = [staff(), meter(), sensor()]) {
  const service = await startWithProject(home, { records });
  const notices = service.notices;
  return {
    ...service,
    results: () => service.project.rows().map(({ result }) => result),
    /** Gives the ids of the records that were computed again. */
    async edit(change) {
      const before = new Map(service.project.results);
      await service.call('editCampaign', { label: 'edit', ...change });
      await service.call('analyze');
      return [...before]
        .filter(([id, stored]) => service.project.results.get(id) !== stored)
        .map(([id]) => id);
    },
    async add(more, site = {}) {
      notices.length = 0;
      return service.workspace.importRecords('the import', () => ({ ...site, records: more }));
    },
  };
}

describe('a recipe', () => {
  it('scales the heights by its gain, leaves the samples alone, and is undone', async () => {
    const { call, edit, results, project } = await started();
    const [before] = results();
    await edit({ records: [{ id: 1, recipe: { calibration: { elevation: { gain: -2, offset: 7 } } } }] });
    expect(results()[0].spectral.hm0).toBeCloseTo(2 * before.spectral.hm0, 9);
    expect(results()[0].shape.skewness).toBeCloseTo(-before.shape.skewness, 9);
    expect(project.readMeasurement(project.recordInfo(1)).channels[0].samples).toEqual(
      staff().channels[0].samples,
    );
    const [elevation, u] = await call('getChannels', { recordId: 1 });
    expect([elevation.values[5], u.values[5]]).toEqual([expect.closeTo(7 - 200 * sea[5], 9), sea[5]]);
    await call('undo');
    await call('analyze');
    expect(results()[0]).toEqual(before);
  });

  it('gives the depth of a pressure gauge from its height, density and offset', async () => {
    const { edit, results } = await started();
    const head = results()[1].depth;
    expect(head).toBeCloseTo(3, 2);
    const calibration = { pressure: { offset: 9810 } };
    await edit({ records: [{ id: 2, recipe: { sensorHeight: 0.4, density: 1000, calibration } }] });
    expect(results()[1].depth).toBeCloseTo(1.025 * head + 1 + 0.4, 9);
  });

  it('gives the depth from a water height above the sensor', async () => {
    const { edit, results } = await started();
    const recipe = { aboveSensor: true, sensorHeight: 0.25, calibration: { elevation: { offset: 600 } } };
    await edit({ records: [{ id: 1, recipe }] });
    expect(results()[0].depth).toBeCloseTo(6.25, 2);
  });

  it('has exactly the affected results computed again', async () => {
    const { edit } = await started();
    const both = (recipe) => edit({ records: [1, 2].map((id) => ({ id, recipe })) });
    expect(await both({ density: 1010 })).toEqual([2]);
    expect(await both({ sensorHeight: 0.3 })).toEqual([2]);
    expect(await both({ calibration: { elevation: { gain: 1.1 } } })).toEqual([1]);
    expect(await both({ calibration: { u: { gain: -1 } }, velocityHeight: 1, clockOffset: 12 })).toEqual([]);
    expect(
      await edit({ gauges: [{ id: 1, y: 4, heading: 80 }], settings: { minPressureResponse: 0.3 } }),
    ).toEqual([2]);
  });

  it('keeps its verdict while the record is excluded', async () => {
    const { edit, project } = await started();
    await edit({ records: [{ id: 1, recipe: { verdict: 'suspect', excluded: true } }] });
    expect(project.rows()[0]).toMatchObject({ verdict: 'rejected', result: { spectral: null } });
    await edit({ records: [{ id: 1, recipe: { excluded: false } }] });
    expect(project.rows()[0].verdict).toBe('suspect');
  });

  it.each([
    [{ density: 1.025 }, /density must lie between/],
    [{ sensorHeight: -1 }, /sensor height/],
    [{ calibration: { pressure: { gain: 0 } } }, /gain of 0/],
    [{ airPressure: 1013 }, /1013 Pa is no air pressure/],
    [{ trims: [[20, 10]] }, /must end after/],
  ])('refuses %j', async (recipe, message) => {
    const { edit } = await started();
    await expect(edit({ records: [{ id: 2, recipe }] })).rejects.toThrow(message);
  });
});

describe('channels', () => {
  it('keep their exact start, to which the clock offset is added', async () => {
    const { edit, project, path } = await started([
      meter({ start: START + 1125 }),
      staff({ start: START + 125 }),
    ]);
    expect(project.campaign.records).toMatchObject([
      {
        start: 0.125,
        channels: [
          { role: 'elevation', start: 0 },
          { role: 'u', start: 1 },
        ],
      },
    ]);
    await edit({ records: [{ id: 1, recipe: { clockOffset: -2 } }] });
    expect(surfbeatJson('results', path).records).toMatchObject([
      { start: '2024-03-15T09:59:58.125Z', startInTerm: -1.875, channels: ['elevation', 'u'] },
    ]);
  });

  it('join a record from a later import, once', async () => {
    const { add, project, call } = await started([staff()]);
    expect(await add([meter()])).toBe(1);
    expect(project.campaign.records).toMatchObject([{ id: 1, source: 'elevation.csv and u.csv' }]);
    await expect(add([meter()])).rejects.toThrow(/already has a record with velocity u/);
    await call('undo');
    expect(project.campaign.records[0].channels).toHaveLength(1);
  });

  it('are questioned when they do not cover the record, and refused when there is none', async () => {
    const { add, notices } = await started([staff()]);
    await expect(add([meter({ gauge: 'other' })])).rejects.toThrow(
      /velocity u of gauge "other" has no elevation/,
    );
    await add([meter({ start: START + 600_000 })]);
    expect(notices).toEqual([expect.stringMatching(/1200 s in common/)]);
  });
});

describe('a second import', () => {
  it("leaves a term's start and water level as they are, and says so", async () => {
    const { add, project, notices } = await started([staff()]);
    await add([{ ...sensor(), term: { label: 'one', start: START + 60_000, waterLevel: 2, waveAngle: 10 } }]);
    expect(project.campaign.terms).toMatchObject([{ start: START, waterLevel: 0.5, waveAngle: 10 }]);
    expect(project.campaign.records[1].start).toBe(60);
    expect(notices).toEqual(['Term "one" keeps its water level of 0.5. The import gives 2.']);
  });

  it('is refused where the label is that of another period', async () => {
    const { add } = await started([staff()]);
    const nextDay = { ...sensor(), term: { label: 'one', start: START + 86_400_000 } };
    await expect(add([nextDay])).rejects.toThrow(/2024-03-16 10:00, outside the campaign's term "one"/);
  });

  it('tells of each position, profile and setting that it replaces', async () => {
    const { add, notices } = await started(smallCampaign().records);
    await add([], smallCampaign());
    expect(notices).toEqual([]);
    await add([], {
      gauges: [{ name: 'A', x: 25 }],
      profile: { x: [0, 90], z: [-5, 0] },
      settings: { split: 0.05 },
    });
    expect(notices).toEqual(
      [/x of gauge A from 20 to 25/, /profile replaces/, /"Split" from 0.04 to 0.05/].map((text) =>
        expect.stringMatching(text),
      ),
    );
  });
});

it('an id is never given twice, through deletion, undo and reopening', async () => {
  const { add, call, path, workspace } = await started([staff()]);
  await add([sensor()]);
  await call('undo');
  await call('editCampaign', { label: 'edit', removeGauges: [1], removeTerms: [1] });
  await call('closeProject');
  await call('openProject', { path });
  await add([staff()]);
  expect(workspace.project.campaign.records).toMatchObject([{ id: 3, gaugeId: 3, termId: 2 }]);
});

it('a product with arrays is computed on demand, saved, and follows the recipe', async () => {
  const { call, edit, path, results, workspace } = await started();
  const jobs = new Set();
  workspace.subscribe((event) =>
    event.jobs?.forEach(({ id, label }) => /spectra/.test(label) && jobs.add(id)),
  );
  const hm0 = async () => {
    const [{ resolution, arrays }] = await call('getProducts', { analysis: 'spectrum', subjectIds: [1] });
    return 4 * Math.sqrt(resolution * arrays.density.reduce((sum, value) => sum + value));
  };
  const first = await hm0();
  expect(first / results()[0].spectral.hm0).toBeCloseTo(1, 1);
  await edit({ records: [{ id: 1, recipe: { calibration: { elevation: { gain: 3 } } } }] });
  expect(await hm0()).toBeCloseTo(3 * first, 9);
  await call('closeProject');
  await call('openProject', { path });
  expect(await hm0()).toBeCloseTo(3 * first, 9);
  expect(jobs.size).toBe(2);
});
