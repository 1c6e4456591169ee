import { replyFromBytes, replyToBytes } from '@core/api/reply-bytes';
import { convertTrace, MAX_SAMPLES_AHEAD, toMicrometre } from '@core/record/trace';
import { expect, it, vi } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { smallCampaign, startService, startWithProject } from '../support/service.js';
import { arrayCampaign } from '../long-waves/support.js';

const home = scratchFolder();

const withBlanks = (values) =>
  Array.from(values, (value) => (Number.isNaN(value) ? null : toMicrometre(value)));
const unpacked = (text) => withBlanks(new Float32Array(Uint8Array.from(Buffer.from(text, 'base64')).buffer));

it('a packed or binary trace holds the same as a plain one, with its blanks', async () => {
  const { call, project } = await startWithProject(home, arrayCampaign());
  const recordId = project.campaign.records[0].id;
  await call('editCampaign', {
    label: 'a trim',
    records: [{ id: recordId, recipe: { trims: [[900, 1000]] } }],
  });
  const plain = await call('getTrace', { recordId });
  expect(plain.detail.lfw.filter((value) => value === null)).toHaveLength(100 * plain.rate);
  expect(convertTrace(await call('getPackedTrace', { recordId }), unpacked)).toEqual(plain);
  const { madeFrom, ...binary } = await call('getBinaryTrace', { recordId });
  expect(convertTrace(binary, withBlanks)).toEqual(plain);
  expect(JSON.parse(madeFrom).records[0].recipe.trims).toEqual([[900, 1000]]);
});

it.each(['', 'a', 'ab', 'abc', 'η°’'])('series cross as bytes beside the text "%s"', async (text) => {
  const all = Float32Array.of(1.5, NaN, -2, 1e-6);
  const reply = {
    answer: {
      text,
      list: [1, null],
      none: null,
      all,
      inner: { part: all.subarray(1, 3), empty: new Float32Array() },
    },
  };
  expect(replyFromBytes(await new Blob(replyToBytes(reply)).arrayBuffer())).toEqual(reply);
  expect(replyToBytes({ answer: { text } })).toBeNull();
});

it('a trace has a thread of its own, unless its record is long', async () => {
  const incoming = smallCampaign(['A'], ['short', 'long']);
  incoming.records[1].record.samples = new Float64Array(MAX_SAMPLES_AHEAD + 1);
  const { call, workspace } = await startWithProject(home, incoming);
  const runs = [workspace.tracer, workspace.pool].map((pool) => vi.spyOn(pool, 'run'));
  const countsAfter = async (recordId) => {
    await call('getBinaryTrace', { recordId });
    return runs.map(({ mock }) => mock.calls.length);
  };
  expect([await countsAfter(1), await countsAfter(2)]).toEqual([
    [1, 0],
    [1, 1],
  ]);
});

it('the trace thread rehearses once, when a window first has a record that is not long', async () => {
  const { call, workspace } = startService(home);
  const run = vi.spyOn(workspace.tracer, 'run');
  const importing = (incoming) => workspace.importRecords('the import', () => incoming);
  const long = smallCampaign(['A'], ['long']);
  long.records[0].record.samples = new Float64Array(MAX_SAMPLES_AHEAD + 1);
  await call('getChanges', { since: 0 });
  await call('createProject', { name: 'Test' });
  await importing(long);
  await call('getChanges', { since: 0 });
  await importing(smallCampaign(['A'], ['short']));
  expect(run).not.toHaveBeenCalled();

  await call('getChanges', { since: 0 });
  await call('getChanges', { since: 0 });
  expect(run).toHaveBeenCalledTimes(1);
  // Each begins as the one before it ends.
  for (const { value } of run.mock.results) expect((await value).detail.short).toHaveLength(3600);
  expect(run).toHaveBeenCalledTimes(3);
});
