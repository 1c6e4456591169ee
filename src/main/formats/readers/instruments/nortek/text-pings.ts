import type { ReadHooks } from '../../table';
import { type Attitude, type Axes, type BeamMatrix, rotationOf, UNKNOWN_ROTATION } from './axes';
import { LEAST_VECTOR_SNR, leastVectorCorrelation, type Ping, type PingBatch } from './ping';
import { type ExportFile, type Reading, Readings, type Row } from './text-rows';

/** The ensemble counter starts again after this. */
const COUNTER_RANGE = 65_536;
/** s by which a stamp may come early. */
const STAMP_SLACK = 2;

export interface TextExport {
  samples: ExportFile;
  /** The .sen, and the .whd of wave bursts. */
  sensors: ExportFile | null;
  waveHeaders: ExportFile | null;
  /** Hz */
  rate: number;
  /** s from one of a Vector's bursts to the next. NaN where it samples without pause. */
  burstInterval: number;
  axes: Axes | undefined;
  matrix: BeamMatrix | null;
}

export async function* textPings(parts: TextExport, warn: ReadHooks['warn']): AsyncIterable<PingBatch> {
  const { samples, rate, axes, matrix } = parts;
  const [sensors, headers] = [parts.sensors, parts.waveHeaders].map(
    (file) => file && new Readings(file, warn),
  );
  const clock = samples.has('Month') ? stampClock(rate) : counterClock(parts, (headers ?? sensors)!, warn);
  const turn = (attitude: Attitude): Ping['rotation'] => rotationOf(axes, matrix, attitude);
  const followed = [sensors, headers].filter((readings) => readings !== null);
  let rotation = axes === 'enu' ? turn({ heading: 0, pitch: 0, roll: 0, isDown: false }) : UNKNOWN_ROTATION;
  try {
    for await (const { rows, progress } of samples.batches(warn)) {
      const pings: Ping[] = [];
      for (const row of rows) {
        const found = clock(row);
        const time = typeof found === 'number' ? found : await found;
        if (Number.isNaN(time)) continue;
        // A wave header is stamped about when its burst starts.
        const now = headers ? time + STAMP_SLACK : time;
        if (samples.has('Heading')) rotation = turn(row.attitude);
        else if (rotation === UNKNOWN_ROTATION || followed.some((readings) => !readings.isAt(now))) {
          for (const readings of followed) await readings.passWhile((reading) => reading.time <= now);
          const attitude = (headers ?? sensors)?.current?.attitude;
          if (attitude) rotation = turn({ ...attitude, isDown: sensors?.current?.attitude.isDown ?? false });
        }
        pings.push({
          time,
          rate,
          pressure: row.value('Pressure'),
          echoes: row.values('AST Distance'),
          velocity: row.values('Velocity'),
          rotation,
          isWeak:
            row.values('Correlation').some((percent) => percent < leastVectorCorrelation(rate)) ||
            row.values('SNR').some((decibels) => decibels < LEAST_VECTOR_SNR),
        });
      }
      yield { pings, progress };
    }
  } finally {
    for (const readings of followed) await readings.close();
  }
}

/** s since 1970 of each row in turn. NaN where it cannot be told. */
type Clock = (row: Row) => number | Promise<number>;

/** Rows may share a stamp of whole seconds. */
function stampClock(rate: number): Clock {
  let [stamp, repeats] = [NaN, 0];
  return ({ time }) => {
    repeats = time === stamp ? repeats + 1 : 0;
    stamp = time;
    return time + repeats / rate;
  };
}

/** The rows count their bursts and samples, and another file has the time at which each burst starts. */
function counterClock(
  { samples, waveHeaders, rate, burstInterval }: TextExport,
  readings: Readings,
  warn: ReadHooks['warn'],
): Clock {
  const hasBursts = waveHeaders !== null || burstInterval > 0;
  let [burst, start, counter, index] = [NaN, NaN, 0, 0];
  const isEarlier = (reading: Reading): boolean =>
    waveHeaders ? reading.burst < burst : reading.time < start + burstInterval - STAMP_SLACK;
  return (row) => {
    const [own, before] = [row.value('Burst counter'), counter];
    counter = row.value('Ensemble counter');
    if (!Number.isNaN(burst) && (own === burst || !hasBursts)) {
      index += (counter - before + COUNTER_RANGE) % COUNTER_RANGE || 1;
      return start + index / rate;
    }
    // A file that is cut from a longer one starts with its first reading, whatever its counter.
    index = Number.isNaN(burst) && !waveHeaders && counter > rate ? 0 : counter - 1;
    burst = own;
    return readings.passWhile(isEarlier).then((first) => {
      start = first && (!waveHeaders || first.burst === burst) ? first.time : NaN;
      if (Number.isNaN(start))
        warn(`${samples.file.name}: bursts that the files beside it do not date are left out.`);
      return start + index / rate;
    });
  };
}
