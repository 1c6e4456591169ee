import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AUTOMATIC_AXIS, readDefinition } from '../../src/core/campaign/figures/definition';
import { fitCurve } from '../../src/core/campaign/figures/fit';
import { crossShoreAxis } from '../../src/renderer/charts/cross-shore';
import { datasetsOf } from '../../src/renderer/charts/datasets';
import { spreadApart } from '../../src/renderer/charts/labels';
import { splitScripts } from '../../src/renderer/charts/rich-text';
import { squeezed } from '../../src/renderer/charts/squeeze';
import { LIGHT } from '../../src/renderer/charts/theme';
import { arranged, chosenAxis, lettersOf } from '../../src/renderer/views/figures/arrange';
import { quantityPanel } from '../../src/renderer/views/figures/quantity-panel';

const NAMES = { x: 'x', y: 'y' };
const pairs = (x, y) => x.map((value, i) => ({ x: value, y: y[i] }));
const siteOf = (positions) => ({
  gauges: positions.map((x, i) => ({ id: i + 1, name: `G${i + 1}`, x })),
  terms: [1, 2].map((id) => ({ id, label: `T${id}`, start: null, waterLevel: null })),
  profile: null,
});

/** Hs is the gauge's number plus a tenth of the term's, in water twice as deep as the gauge's number. */
function panelOf(choices, verdicts = {}) {
  const campaign = siteOf([30, 10, 20]);
  const rows = campaign.terms.flatMap((term) =>
    campaign.gauges.map((gauge) => ({
      gauge,
      term,
      depth: 2 * gauge.id,
      verdict: verdicts[gauge.name + term.label] ?? 'good',
      result: { orbital: { h13: gauge.id + term.id / 10 }, shape: { skewness: gauge.id - 2 } },
    })),
  );
  const [panel] = readDefinition({
    panels: [{ kind: 'quantity', quantities: ['orbital.h13'], ...choices }],
  }).panels;
  return quantityPanel(panel, campaign, rows);
}

it("fits Anscombe's first set as he printed it, and an exact power law and ratio", () => {
  const x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
  const y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];
  expect(fitCurve('line', pairs(x, y), NAMES).equation).toBe('y = 0.500 x + 3.00 (R² = 0.67, n = 11)');
  const power = fitCurve('power', pairs([-1, 1, 4, 16], [5, 3, 1.5, 0.75]), NAMES);
  expect(power.equation).toBe('y = 3.00 x^{−0.500} (R² = 1.00, n = 3)');
  expect(power.at(9)).toBeCloseTo(1, 12);
  expect(fitCurve('ratio', pairs([1, 1], [1, 3]), NAMES).equation).toBe('y = (2.00 ± 1.00) x (n = 2)');
  expect(fitCurve('line', pairs([1, 2], [1, 3]), NAMES)).toBeNull();
});

it('overlays terms by position, with a gap for a rejected record and a mark for a suspect one', () => {
  const { spec, notes } = panelOf({}, { G3T1: 'rejected', G1T2: 'suspect' });
  expect(spec.series).toMatchObject([
    { label: 'T1', x: [10, 20, 30], y: [2.1, null, 1.1], suspect: [false, false, false] },
    { label: 'T2', x: [10, 20, 30], y: [2.2, 3.2, 1.2], suspect: [false, false, true] },
  ]);
  expect(notes).toEqual(['Left out: 1 rejected record.']);
});

it('pairs a record with another gauge in its own term', () => {
  const choices = { against: 'orbital.h13', againstGauge: 2, gauges: [3], seriesBy: 'gauge' };
  expect(panelOf(choices).spec.series).toMatchObject([{ x: [2.1, 2.2], y: [3.1, 3.2] }]);
  expect(panelOf(choices, { G2T1: 'rejected', G2T2: 'suspect' }).spec.series).toMatchObject([
    { x: [2.2], y: [3.2], suspect: [true] },
  ]);
  expect(() => panelOf({ ...choices, againstGauge: 9 })).toThrow('has been deleted');
});

it('divides quantities, passes over deleted terms, and counts what a log axis cannot show', () => {
  expect(panelOf({ per: 'depth', terms: [1, 9] }).spec).toMatchObject({
    y: { label: 'Hs/h', unit: '' },
    series: [{ y: [2.1 / 4, 3.1 / 6, 1.1 / 2] }],
  });
  expect(panelOf({ quantities: ['shape.skewness'], y: { log: true } }).notes).toEqual([
    'Left out: 4 points at or below 0 on a log axis.',
  ]);
  expect(() => panelOf({ quantities: ['later'] })).toThrow('no quantity “later”');
});

it('gives neighbours one x axis that holds them all, and the profile no letter', () => {
  const { panels } = readDefinition({
    panels: [
      { kind: 'quantity', quantities: ['a'] },
      { kind: 'profile', x: { max: 50 } },
      { kind: 'quantity', quantities: ['b'] },
    ],
  });
  const axes = [
    { label: 'x', min: 5, max: 9 },
    { label: 'x', min: 2, max: 8 },
    { label: 'h', min: 0, max: 1 },
  ];
  const charts = panels.map((panel, i) => ({ panel, spec: { x: axes[i], y: {}, series: [] } }));
  expect(arranged(charts, lettersOf(panels, true))).toMatchObject([
    { heading: '(a)', x: { min: 2, max: 50, isBare: true } },
    { heading: '', x: { min: 2, max: 50, isBare: false } },
    { heading: '(b)', x: { min: 0, max: 1, isBare: false } },
  ]);
});

it("lets a chart's own limit give way to the user's", () => {
  const axis = { min: 0, max: 4 };
  expect(chosenAxis(axis, { ...AUTOMATIC_AXIS, min: 5 })).toMatchObject({ min: 5, max: undefined });
  expect(chosenAxis(axis, { ...AUTOMATIC_AXIS, log: true })).toMatchObject({ min: undefined, max: 4 });
});

it('lowers the subscripts of symbols, and leaves words and names alone', () => {
  const marked = (text) =>
    splitScripts(text)
      .map((part) => (part.drop ? `[${part.text}]` : part.text))
      .join('');
  const texts = [
    'Hm0,LFW (m)',
    'H1/3,z',
    'Hs, Hmax',
    'θp τmin',
    'Term Test Np1',
    'T0',
    'T0 (s)',
    'a_{Hs} b^{2}',
  ];
  expect(texts.map(marked)).toEqual([
    'H[m0,LFW] (m)',
    'H[1/3,z]',
    'H[s], H[max]',
    'θ[p] τ[min]',
    'Term Test Np1',
    'T0',
    'T[0] (s)',
    'a[Hs] b[2]',
  ]);
});

it('gives a crowded surf zone most of the axis, and an even array one scale', () => {
  const { min, max, squeeze } = crossShoreAxis(siteOf([0, 1650, 2300, 2620, 2700, 2770, 2840, 2895, 2945]));
  expect((2945 - 2620) / (max - squeezed(min, squeeze))).toBeGreaterThan(0.5);
  expect(
    crossShoreAxis(siteOf([-1400, -1200, -1000, -800, -491, -437, -401, -383, -329])).squeeze,
  ).toBeUndefined();

  const line = { style: 'line', color: 0, x: [0, 5200], y: [0, 52] };
  const [{ data }] = datasetsOf(line, { x: { min, max, squeeze } }, LIGHT, 800);
  expect(data[1]).toMatchObject({ x: squeeze.below, y: squeeze.below / 100 });
});

it('spreads names apart within the plot', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 300 }), { maxLength: 25 }), (wanted) => {
      const places = spreadApart(
        wanted.sort((a, b) => a - b),
        12,
        0,
        300,
      );
      expect(places).toHaveLength(wanted.length);
      places.forEach((place, i) => expect(place).toBeGreaterThanOrEqual(i ? places[i - 1] + 12 - 1e-9 : 0));
      expect(Math.max(...places)).toBeLessThanOrEqual(300 + 1e-9);
    }),
  );
});
