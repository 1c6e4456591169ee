import type { Decoding } from './cf';
import type { Variable } from './variable';

/** How one column of a table lies within a variable. An axis that the variable lacks is −1. */
export interface Series extends Decoding {
  /** Its place in the file's list. −1 stands for the number of the burst. */
  variable: number;
  sampleAxis: number;
  burstAxis: number;
  stationAxis: number;
  station: number;
}

/** Rows run through each burst of `samples` in turn. Each variable is read once for all its series. */
export function readSeries(
  variables: Variable[],
  wanted: Series[],
  samples: number,
  from: number,
  count: number,
): Float64Array[] {
  const columns = wanted.map(() => new Float64Array(count));
  for (let done = 0; done < count;) {
    const [burst, first] = [Math.floor((from + done) / samples), (from + done) % samples];
    // Whole bursts are read together, because a file may hold them sample by sample.
    const bursts = first === 0 ? Math.max(1, Math.floor((count - done) / samples)) : 1;
    const length = Math.min(samples - first, count - done);
    const slabs = new Map<number, ArrayLike<number>>();
    wanted.forEach(({ variable, sampleAxis, burstAxis, stationAxis, station, decode }, column) => {
      const values = columns[column];
      if (variable < 0) {
        for (let each = 0; each < bursts; each++)
          values.fill(burst + each + 1, done + each * length, done + (each + 1) * length);
        return;
      }
      const { shape, read } = variables[variable];
      const start = shape.map((_, axis) => (axis === sampleAxis ? first : axis === burstAxis ? burst : 0));
      const sizes = shape.map((size, axis) =>
        axis === sampleAxis ? length : axis === burstAxis ? bursts : size,
      );
      const slab = slabs.get(variable) ?? read(start, sizes);
      slabs.set(variable, slab);
      const [bySample, byBurst, byStation] = [sampleAxis, burstAxis, stationAxis].map((axis) =>
        axis < 0 ? 0 : sizes.slice(axis + 1).reduce((product, size) => product * size, 1),
      );
      for (let each = 0; each < bursts; each++) {
        const [source, target] = [station * byStation + each * byBurst, done + each * length];
        for (let row = 0; row < length; row++)
          values[target + row] = decode(Number(slab[source + row * bySample]));
      }
    });
    done += bursts * length;
  }
  return columns;
}
