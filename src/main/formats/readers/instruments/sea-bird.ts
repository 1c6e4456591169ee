import { LIMITS } from '@core/api/import/limits';
import { InputError } from '@core/errors';
import type { InstrumentFile, InstrumentReader, Segment } from '../segment';
import { type InputFile, type ReadHooks, STANDARD_ATMOSPHERE } from '../table';
import { fileText, wholeLines } from '../text/bytes';
import { headText } from './text-input';
import { SegmentBuilder } from './segment-builder';

/** s since 1970 of 1 January 2000, from which the logger counts. */
const EPOCH = 946_684_800;
const VALUES_IN_ROW = 4;
/** "* burst, start in s, s between samples, samples" */
const BURST_HEAD = /^\*\s*\d+\s+(\d{1,10})\s+(\d*\.?\d+)\s+(\d+)$/;
const PRESSURE = /^-?\d+\.\d+$/;
const CHANNELS: InstrumentFile['channels'] = [{ role: 'pressure', unit: 'psi' }];

/** The wave bursts (.wb) that Seasoft for Waves converts from an SBE 26plus: absolute psi, four to a row. */
export const seaBirdReader: InstrumentReader = {
  recognizes: (file) => /^\W*SBE ?26 ?plus[^\r\n]*\s+\*\s*\d+\s+\d+\s/i.test(headText(file)),
  open: async (file) => ({
    name: file.name,
    format: 'Sea-Bird wave bursts (.wb)',
    instrument: { model: 'SBE 26plus' },
    channels: CHANNELS,
    atmosphere: STANDARD_ATMOSPHERE,
    defaults: {},
    segments: (warn) => readBursts(file, warn),
  }),
};

async function* readBursts(file: InputFile, warn: ReadHooks['warn']): AsyncIterable<Segment> {
  const builder = new SegmentBuilder(CHANNELS);
  const unread = { count: 0, firstLine: 0 };
  let [lineNumber, length, shortBursts, bursts] = [0, 0, 0, 0];
  for await (const { bytes, progress } of wholeLines(fileText(file))) {
    for (const line of bytes
      .toString('latin1')
      .split(/\r\n|\r|\n/)
      .slice(0, -1)) {
      const text = line.trim();
      if (++lineNumber === 1 || text === '' || text.startsWith('SBE')) continue;
      const [, start, interval, samples] = (BURST_HEAD.exec(text) ?? []).map(Number);
      if (1 / interval >= LIMITS.lowestRate && 1 / interval <= LIMITS.highestRate) {
        shortBursts += +(builder.count < length);
        builder.begin(EPOCH + start, 1 / interval);
        length = samples;
        bursts++;
        continue;
      }
      // Rows beyond a burst's length have lost their heading, and with it their time.
      const expected = Math.min(VALUES_IN_ROW, length - builder.count);
      const cells = text.split(/\s+/);
      const isSound = cells.length === expected && cells.every((cell) => PRESSURE.test(cell));
      if (!isSound && unread.count++ === 0) unread.firstLine = lineNumber;
      for (let i = 0; i < expected; i++) builder.add([isSound ? Number(cells[i]) : NaN]);
    }
    yield* builder.take(progress);
  }
  yield* builder.take(1);
  if (bursts === 0) throw new InputError(`${file.name} holds no wave burst.`);
  shortBursts += +(builder.count < length);
  if (unread.count > 0) {
    warn(
      `${file.name}: unreadable rows taken as missing: ${unread.count}. The first is line ${unread.firstLine}.`,
    );
  }
  if (shortBursts > 0) {
    warn(
      `${file.name}: bursts with fewer samples than their heading states: ${shortBursts}. If rows are lost inside one, its later samples come too early.`,
    );
  }
}
