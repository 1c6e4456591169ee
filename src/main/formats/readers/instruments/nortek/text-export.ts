import type { Source } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { median } from '@core/numeric/statistics';
import { type InstrumentReader, wantsTable } from '../../segment';
import { type InputFile, once } from '../../table';
import { fileBeside, nortekHeaderOf, pathBeside } from '../companions';
import { startsWithLines } from '../text-input';
import { attitudeOf, modelOf, nortekFile } from './nortek-file';
import { DATED_WAVE_COLUMNS, parseHeader, type TextHeader } from './text-header';
import { type TextExport, textPings } from './text-pings';
import { ExportFile } from './text-rows';

const ENDING = /\.(dat|wad)$/i;
/** Month, day, year, hour, minute and second, and eleven numbers more. */
const DATED_WAVE_ROW = /^\s*\d\d? +\d\d? +\d{4} +\d\d? +\d\d? +[\d.]+( +-?[\d.]+){11}\s*$/;
/** Hz. Slower rows are mean currents. */
const LOWEST_RATE = 0.5;

const stemOf = ({ path }: InputFile): string => path.replace(ENDING, '');
const isWaveFile = ({ name }: InputFile): boolean => /\.wad$/i.test(name);

/** Nortek's text exports: a .dat or .wad with the .hdr that names its columns, or an AWAC's dated .wad by itself. */
export const nortekTextReader: InstrumentReader = {
  recognizes: async (file, options) =>
    ENDING.test(file.name) && !wantsTable(options) && (await layoutOf(file)) !== null,
  async open(file, options, warn) {
    const { name } = file;
    const { header, samples } = (await layoutOf(file))!;
    if (!samples.has('Pressure') || header.valueOf('Pressure sensor') === 'NO') {
      throw new InputError(`${name} holds no pressure, and velocities alone show no waves.`);
    }
    const beside = async (ending: string): Promise<ExportFile | null> => {
      const [found, names] = [await fileBeside(stemOf(file), ending), header.columnsOf(ending)];
      return found && names && new ExportFile(found, names);
    };
    const parts: TextExport = {
      samples,
      sensors: await beside('.sen'),
      waveHeaders: isWaveFile(file) ? await beside('.whd') : null,
      rate: await rateOf(samples, header, options),
      burstInterval: parseFloat(header.valueOf('Burst interval')),
      axes: axesOf(samples, header),
      matrix: header.matrix,
    };
    const [attitudes, ending] = isWaveFile(file) ? [parts.waveHeaders, '.whd'] : [parts.sensors, '.sen'];
    if (!samples.has('Month') && !attitudes) {
      throw new InputError(
        `${name} has no times of its own. Put the ${ending} file of the same export beside it.`,
      );
    }
    const knowsAxes = parts.axes === 'xyz' || (parts.axes === 'beam' && parts.matrix !== null);
    const canTurn = parts.axes === 'enu' || (knowsAxes && (attitudes !== null || samples.has('Heading')));
    if (!canTurn) {
      warn(
        `${name}: its velocities are left out, as turning them to east and north needs the .hdr and ${ending} files of the same export beside it.`,
      );
    }
    const mayHaveEcho = samples.has('AST Distance');
    const instrument = modelOf(header.valueOf('Serial number'));
    if (mayHaveEcho) instrument.model = 'AWAC';
    const companions = [
      pathBeside(stemOf(file), '.hdr'),
      parts.sensors?.file.path,
      parts.waveHeaders?.file.path,
    ];
    return nortekFile(
      {
        name,
        format: `Nortek ${instrument.model} (text export)`,
        instrument,
        companions: companions.filter((path) => typeof path === 'string'),
        hasVelocity: canTurn,
        attitude: attitudeOf(parts.axes, header.valueOf('Compass') !== 'NO'),
        mayHaveEcho,
        pings: (warnOfFaults) => textPings(parts, once(warnOfFaults)),
      },
      options,
      warn,
    );
  },
};

async function layoutOf(file: InputFile): Promise<{ header: TextHeader; samples: ExportFile } | null> {
  const header = parseHeader((await nortekHeaderOf(stemOf(file))) ?? '');
  const isDatedWaves = isWaveFile(file) && startsWithLines(file, DATED_WAVE_ROW);
  const listed = header.columnsOf(isWaveFile(file) ? '.wad' : '.dat');
  const names = isDatedWaves && listed?.length !== DATED_WAVE_COLUMNS.length ? DATED_WAVE_COLUMNS : listed;
  return names && { header, samples: new ExportFile(file, names) };
}

/** "Velocity (Beam1)" is along a beam, and "Velocity (Beam1|X|East)" in the axes of the setup. */
function axesOf(samples: ExportFile, header: TextHeader): TextExport['axes'] {
  const name = samples.names[samples.columns('Velocity')[0]] ?? '';
  if (/\(Beam1\)/.test(name)) return 'beam';
  return /\(East\)/.test(name) ? 'enu' : header.axes;
}

async function rateOf(samples: ExportFile, header: TextHeader, options: Source): Promise<number> {
  const { file } = samples;
  const stated = parseFloat(header.valueOf(isWaveFile(file) ? 'Wave - Sampling rate' : 'Sampling rate'));
  const rate = stated || (await stampedRate(samples)) || options.rate;
  if (!rate)
    throw new InputError(`Neither ${file.name} nor its header tells the sampling rate. Give it in Hz.`);
  if (rate < LOWEST_RATE)
    throw new InputError(`${file.name} holds mean currents, ${1 / rate} s apart, and no waves.`);
  return rate;
}

/** From the first rows: how many share a stamp, over the usual step between stamps. */
async function stampedRate(samples: ExportFile): Promise<number> {
  for await (const { rows } of samples.batches(() => {})) {
    const groups = [...Map.groupBy(rows, (row) => row.time)];
    const step = median(groups.slice(1).map(([time], i) => time - groups[i][0]));
    const rate = median(groups.map(([, { length }]) => length)) / step;
    // Stamps in tenths of a second are too coarse for all but the quarters of a hertz that there are.
    return rate < LOWEST_RATE ? rate : Math.round(4 * rate) / 4;
  }
  return NaN;
}
