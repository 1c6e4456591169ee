import { convertTrace, toMicrometre } from '@core/record/trace';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { startWithProject } from '../support/service.js';
import { arrayCampaign } from '../long-waves/support.js';

const home = scratchFolder();

const unpacked = (text) =>
  Array.from(new Float32Array(Uint8Array.from(Buffer.from(text, 'base64')).buffer), (value) =>
    Number.isNaN(value) ? null : toMicrometre(value),
  );

it('a packed trace holds the same as a plain one, with its blanks', async () => {
  const { call, project } = await startWithProject(home, arrayCampaign());
  const recordId = project.campaign.records[0].id;
  await call('editCampaign', {
    label: 'a trim',
    records: [{ id: recordId, recipe: { trims: [[900, 1000]] } }],
  });
  const plain = await call('getTrace', { recordId });
  expect(plain.detail.lfw.filter((value) => value === null)).toHaveLength(100 * plain.rate);
  expect(convertTrace(await call('getPackedTrace', { recordId }), unpacked)).toEqual(plain);
});
