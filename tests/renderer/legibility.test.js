import { expect, it } from 'vitest';
import { readDefinition } from '../../src/core/campaign/figures/definition';
import { quantity } from '../../src/core/campaign/quantities';
import { inkedPoints } from '../../src/renderer/charts/inked-points';
import { digitsOf } from '../../src/renderer/charts/quantity-axis';
import { splitScripts } from '../../src/renderer/charts/rich-text';
import { arranged } from '../../src/renderer/views/figures/arrange';
import { gaugeRows } from '../../src/renderer/views/overview/map-axes';

it("shows a flume's heights to a tenth of a millimetre, and a beach's to the millimetre", () => {
  const digits = (...heights) =>
    digitsOf(
      quantity('orbital.h13'),
      heights.map((h13) => ({ result: { orbital: { h13 } } })),
    );
  expect([digits(0.065, 0.006), digits(1.2, 0.006)]).toEqual([4, 3]);
});

it('names a guide once in the panels that it runs through', () => {
  const [panel] = readDefinition({ panels: [{ kind: 'quantity', quantities: ['orbital.h13'] }] }).panels;
  const chart = (label, at) => ({
    panel,
    spec: {
      x: { label, unit: 'm' },
      y: { label: 'H', unit: 'm' },
      series: [{ x: [0, 9] }],
      guides: [
        { axis: 'x', at, label: 'Break point' },
        { axis: 'y', at: 1, label: 'Limit' },
      ],
    },
  });
  const specs = arranged([chart('x', 3), chart('x', 3), chart('x', 5), chart('h', 3)], []);
  expect(specs.map(({ guides }) => guides.flatMap(({ label }) => label ?? []).join())).toEqual([
    'Break point,Limit',
    'Limit',
    'Break point,Limit',
    'Break point,Limit',
  ]);
});

it('finds the ink that a label must keep clear of: marks, and lines along their length', () => {
  const data = [
    { x: 0, y: 0 },
    { x: 6, y: 8 },
  ];
  const inkOf = (dataset) =>
    inkedPoints({ width: 100, data: { datasets: [dataset] }, getDatasetMeta: () => ({ data }) });
  expect(inkOf({ series: { style: 'marks' }, showLine: false })).toEqual(data);
  expect(inkOf({ series: { style: 'line' } })).toEqual([data[0], { x: 3, y: 4 }, data[1]]);
  expect(inkOf({ series: { style: 'band' } })).toEqual([]);
});

it("writes a true minus sign, and the subscript of a bispectrum's axis", () => {
  expect(gaugeRows([{ name: 'P8', x: -436.934 }]).axis.categories).toEqual(['P8, −436.93 m']);
  const lowered = (text) => splitScripts(text).flatMap((part) => (part.drop ? part.text : []));
  expect([lowered('Frequency f1 (Hz)'), lowered('f1')]).toEqual([['1'], []]);
});
