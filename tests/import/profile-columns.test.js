import { expect, it } from 'vitest';
import { readProfile } from '../../src/main/import/site/profile';
import { write } from './support.js';

const BED = { x: [0, 50, 100], z: [-5, -4, 2] };

async function profileOf(text, choices = {}) {
  const warnings = [];
  const profile = await readProfile({ file: write(text.split('|')), ...choices }, (message) =>
    warnings.push(message),
  );
  return { profile, warnings };
}

it.each([
  'Elevation (m),Position (m)|-5,0|-4,50|2,100',
  'NAP,Distance|-5,0|-4,50|2,100',
  'x,level,zb|0,0.5,-5|50,0.5,-4|100,2,2',
  'Station,Chainage,Elevation|1,0,-5|2,50,-4|3,100,2',
  'x,y,z|0,7,-5|50,9,-4|100,8,2',
])('finds x and z in %s', async (text) => {
  expect(await profileOf(text)).toEqual({ profile: BED, warnings: [] });
});

it.each([
  ['Station,Offset,Elevation|10,0,-5|20,50,-4|30,100,2', /x is read from Station. If Offset holds it/],
  ['Distance,Height,Elevation|0,40,-5|50,41,-4|100,47,2', /z is read from Height/],
  ['x,y,z|500000,5800000,-5|500030,5800040,-4|500060,5800080,2', /coordinates on a map/],
  ['-5 0|-4 50|2 100', /steeper than 1:1/],
  ['x (km),z (m)|0,-5|10,-4|20,2', /suggests another unit/],
])('doubts %s', async (text, doubt) => {
  expect((await profileOf(text)).warnings).toEqual([expect.stringMatching(doubt)]);
});

it('doubts no columns that are given', async () => {
  const text = 'Station,Offset,Elevation|1,0,-5|2,50,-4|3,100,2';
  expect(await profileOf(text, { columns: [2, 3] })).toEqual({ profile: BED, warnings: [] });
});

it("tells the size of Delft3D's block from a point", async () => {
  expect(await profileOf('BL01|3 2|0 -5|50 -4|100 2')).toEqual({
    profile: BED,
    warnings: [expect.stringMatching(/"3 2" is taken for the numbers of rows and columns/)],
  });
  expect((await profileOf('3 2|10 3|50 4|100 5')).profile.x).toEqual([3, 10, 50, 100]);
});
