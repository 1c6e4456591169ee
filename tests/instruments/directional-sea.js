import { seededRandom } from '@core/numeric/random';
import { waveNumber } from '@core/theory/dispersion';

const RADIAN = Math.PI / 180;

/**
 * A synthetic sea by linear theory, from `from` degrees clockwise from north (a number, or a function of frequency),
 * with a Gaussian spread. Velocities and head are `height` m above the bed.
 */
export function directionalSea({
  from,
  spread = 0,
  seed = 1,
  duration = 1200,
  rate = 2,
  depth = 6,
  height = 0.5,
}) {
  const random = seededRandom(seed);
  const gaussian = () =>
    Math.sqrt(-2 * Math.log(1 - random.uniform())) * Math.cos(2 * Math.PI * random.uniform());
  const names = ['elevation', 'head', 'u', 'v', 'w', 'east', 'north'];
  const sea = Object.fromEntries(names.map((name) => [name, new Float64Array(duration * rate)]));
  sea.head.fill(depth - height);
  for (let line = 0; line < 300; line++) {
    const frequency = 0.06 + 0.0005 * (line + random.uniform());
    const amplitude = 0.004 + 0.035 * Math.exp(-(((frequency - 0.11) / 0.025) ** 2));
    const towards = ((from.call ? from(frequency) : from) + 180 + spread * gaussian()) * RADIAN;
    const [omega, k, phase] = [2 * Math.PI * frequency, waveNumber(frequency, depth), 7 * random.uniform()];
    const [toEast, toNorth] = [Math.sin(towards), Math.cos(towards)];
    const speed = (omega * Math.cosh(k * height)) / Math.sinh(k * depth);
    const response = Math.cosh(k * height) / Math.cosh(k * depth);
    const [reach, rise] = [1 / Math.tanh(k * depth), speed * Math.tanh(k * height)];
    for (let i = 0; i < duration * rate; i++) {
      const cos = amplitude * Math.cos((omega * i) / rate + phase);
      const sin = amplitude * Math.sin((omega * i) / rate + phase);
      sea.elevation[i] += cos;
      sea.head[i] += response * cos;
      sea.u[i] += speed * cos * toEast;
      sea.v[i] += speed * cos * toNorth;
      sea.w[i] -= rise * sin;
      sea.east[i] += reach * sin * toEast;
      sea.north[i] += reach * sin * toNorth;
    }
  }
  return { ...sea, rate, depth, height };
}

export const asBuoy = ({ elevation, east, north, rate }) => ({
  samples: elevation,
  rate,
  displacement: { east, north },
});

export const asPuv = ({ head, u, v, rate, height }) => ({
  samples: head,
  rate,
  pressure: { unit: 'm', sensorHeight: height, density: 1025, airPressure: 0 },
  velocity: { u, v, bearing: 90, isCrossShore: false },
});

/** Degrees between two bearings. */
export const apart = (a, b) => Math.abs(((((a - b) % 360) + 540) % 360) - 180);
