import { seededRandom } from '@core/numeric/random';
import { GRAVITY, waveNumber } from '@core/theory/dispersion';

const [RATE, COUNT, START] = [2, 2400, Date.UTC(2024, 2, 15, 10)];
const depthAt = (x) => 8 - x / 50;
const POSITIONS = [0, 40, 80, 120, 160, 240, 300, 360];

/** Linear waves over a plane bed, with long waves going both ways: [elevation, u, v] at x. Synthetic. */
function seaAt(x, peak) {
  const random = seededRandom(7);
  const series = [0, 1, 2].map(() => new Float64Array(COUNT));
  for (let line = 0; line < 240; line++) {
    const frequency = 0.005 + 0.00125 * (line + random.uniform());
    const amplitude = 0.004 + 0.05 * Math.exp(-(((frequency - peak) / (0.2 * peak)) ** 2));
    const sign = frequency < 0.04 && line % 3 === 0 ? -1 : 1;
    const phase = 2 * Math.PI * random.uniform() - sign * waveNumber(frequency, depthAt(x / 2)) * x;
    const speed = (sign * GRAVITY * waveNumber(frequency, depthAt(x))) / (2 * Math.PI * frequency);
    const angle = 0.2 + 0.4 * (random.uniform() - 0.5);
    for (let i = 0; i < COUNT; i++) {
      const elevation = amplitude * Math.cos((2 * Math.PI * frequency * i) / RATE + phase);
      series[0][i] += elevation;
      series[1][i] += speed * Math.cos(angle) * elevation;
      series[2][i] += speed * Math.sin(angle) * elevation;
    }
  }
  return series;
}

/** Each of the outer gauges takes another path through the analyses, and the inner ones have velocities. */
const KINDS = [
  ([samples, u, v]) => ({ samples, velocity: { u, v } }),
  ([head]) => ({
    samples: head.map((value) => value + 7),
    pressure: { unit: 'm', sensorHeight: 0.2, density: 1025, airPressure: null },
  }),
  ([samples]) => ({ samples: samples.with(500, 6).fill(NaN, 1200, 1230) }),
  ([samples]) => ({ samples, trims: [[0, 60]] }),
  ([samples, east, north]) => ({
    samples,
    displacement: { east, north },
    instrument: { model: 'Spotter', isBuoy: true, filter: 'spotter' },
  }),
];

/** The campaign whose products tests/main/revisions.test.js pins. Changing it unpins them all. */
export function pinnedCampaign() {
  return {
    profile: { x: [-50, 450], z: [-9, 1] },
    gauges: POSITIONS.map((x, index) => ({ name: `G${index + 1}`, x, heading: 80 })),
    records: [0.11, 0.045].flatMap((peak, term) =>
      POSITIONS.map((x, index) => ({
        gauge: `G${index + 1}`,
        term: { label: term ? 'long swell' : 'sea', start: START + 3_600_000 * term, waterLevel: 0 },
        source: 'test sea',
        synthetic: true,
        record: { rate: RATE, ...(KINDS[index] ?? KINDS[0])(seaAt(x, peak)) },
      })),
    ),
  };
}
