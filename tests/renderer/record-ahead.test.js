import { recordRows } from '@core/campaign/rows';
import { expect, it } from 'vitest';
import { recordAhead } from '../../src/renderer/views/record/record-ahead';

/** A record is named by its gauge's letter and its term's number. */
function ahead(letters, numbers, at, before, missing) {
  const [gauges, terms] = [letters, numbers].map((ids) => [...ids].map((id) => ({ id, bedLevel: 0 })));
  const records = terms
    .flatMap((term) =>
      gauges.map(({ id }) => ({ id: id + term.id, gaugeId: id, termId: term.id, recipe: {} })),
    )
    .filter(({ id }) => id !== missing);
  const campaign = { gauges, terms, records };
  const rows = recordRows(campaign, new Map());
  const rowOf = (id) => rows.find(({ record }) => record.id === id);
  return recordAhead(campaign, rows, rowOf(at), rowOf(before))?.record.id;
}

it('at first and after a jump, the record ahead is the next that there is', () => {
  expect(ahead('ABCD', '1234', 'A1')).toBe('B1');
  expect(ahead('ABCD', '1234', 'D1', 'B3')).toBe('A1');
  expect(ahead('ABCD', '1234', 'A1', 'C3', 'B1')).toBe('A2');
  expect(ahead('A', '12', 'A1')).toBe('A2');
  expect(ahead('A', '1', 'A1')).toBeUndefined();
});

it('after a step it is one more such step, also round the ends', () => {
  expect(ahead('ABCD', '1234', 'B3', 'B4')).toBe('B2');
  expect(ahead('ABCD', '1234', 'B4', 'B3')).toBe('B1');
  expect(ahead('ABCD', '1234', 'A3', 'B3')).toBe('D3');
});
