/** The surf-beat model for one term, started from its seaward gauge's own record. */
import { type ShownSurfbeat, shownOf } from '../../beach/surfbeat/picture';
import { isInSwash, runSurfbeat, spreadOver, type SurfbeatPrediction } from '../../beach/surfbeat/predict';
import { hazakiHm0, type LfwPredictor } from '../../beach/surfbeat/rivals';
import type { SurfbeatPoint } from '../../beach/surfbeat/summary';
import { withNulls } from '../../numeric/lists';
import { resample } from '../../numeric/resample';
import { periodicBand } from '../../beach/surfbeat/forcing';
import type { Separation } from '../../record/long-waves/separation';
import { meanProduct } from '../../record/long-waves/sound-series';
import { isAvailable, type Unavailable } from '../../unavailable';
import { type Score, scoreOf } from './scores';
import { bandsOf, type MeasuredSurfbeat, startOf, type SurfbeatTermInput } from './surfbeat-start';
import type { Observation } from './term-setup';

export interface GaugeSurfbeat extends Omit<Observation, 'observed'> {
  measured: MeasuredSurfbeat;
  modelled: SurfbeatPoint | Unavailable;
  /** m: LFW Hm0 by the model's rivals. */
  rivals: { unchanged: number; hazaki: number | null };
  /** Of the modelled LFW series with the measured one, by the gauges' own clocks. */
  correlation: number | null;
  /** The best within 1.25 periods at the split, and the s by which the measured series then comes later. */
  bestFit: { correlation: number; lag: number } | null;
}

export interface TermSurfbeat extends Omit<SurfbeatPrediction, 'points'> {
  /** Where the incoming long wave came from. With `bound`, it is the one that is bound to the measured groups. */
  incoming: Separation['method'] | 'bound';
  /** The input gauge first. */
  gauges: GaugeSurfbeat[];
}

export interface ShownTermSurfbeat extends TermSurfbeat, ShownSurfbeat {
  /** LFW elevation (m) at each of `gauges`, from `start` (s in the term) at `rate` (Hz). */
  series: { start: number; rate: number; measured: (number | null)[]; modelled: number[] }[];
}

/** In periods at the split. */
const LAG_REACH = 1.25;

export function surfbeatTerm(input: SurfbeatTermInput, progress?: (fraction: number) => void): TermSurfbeat {
  return runTerm(input, false, progress);
}

export function shownSurfbeatTerm(
  input: SurfbeatTermInput,
  progress?: (fraction: number) => void,
): ShownTermSurfbeat {
  return runTerm(input, true, progress) as ShownTermSurfbeat;
}

function runTerm(
  input: SurfbeatTermInput,
  isShown: boolean,
  progress?: (fraction: number) => void,
): TermSurfbeat | ShownTermSurfbeat {
  const { setup, gauges, groups, choices } = input;
  const { profile, waterLevel, sea } = setup;
  const [own] = gauges;
  const band = { split: choices.split ?? own.settings.split, floor: choices.floor ?? own.settings.floor };
  const places = [setup.input, ...setup.targets];
  const bands = gauges.map((gauge, i) => bandsOf(gauge, band, places[i].gauge));
  const start = startOf(input, bands[0], band);

  let [curve, stops]: number[][] = [[], []];
  const run = runSurfbeat(
    {
      ...choices,
      ...band,
      profile,
      waterLevel,
      start: setup.input.x,
      hRms: start.hRms,
      period: sea.peakPeriod,
      angle: sea.angle,
      measured: start,
    },
    (grid) => {
      curve = isShown ? spreadOver(grid) : [];
      stops = places.map(({ x }) => x).filter((x) => x <= grid.x.at(-1)!);
      return [...curve, ...stops];
    },
    progress,
  );
  const { points, ...prediction } = run.prediction;
  const { probes, rate } = run.recording;
  const timing = { start: start.time, rate };
  const series = gauges.map(({ record, start: from }, i) => ({
    measured: resample(
      bands[i].lfw,
      { start: from, rate: record.rate },
      { ...timing, count: probes[0].level.length },
    ),
    modelled:
      i < stops.length
        ? periodicBand(probes[curve.length + i].level, rate, band.floor, band.split)
        : new Float64Array(),
  }));
  const rivals = { unchanged: bands[0].measured.lfwHm0, hazaki: groups && hazakiHm0(groups) };
  const term: TermSurfbeat = {
    ...prediction,
    incoming: start.method,
    gauges: places.map(({ observed: _, ...place }, i) => ({
      ...place,
      measured: bands[i].measured,
      modelled: points[curve.length + i] ?? {
        reason: 'The profile ends, or lies above the waves’ reach, at this gauge.',
      },
      rivals,
      correlation: correlationOf(series[i].modelled, series[i].measured),
      bestFit: bestFitOf(
        series[i].modelled,
        series[i].measured,
        rate,
        Math.round((LAG_REACH * rate) / band.split),
      ),
    })),
    warnings: [...start.warnings, ...prediction.warnings],
  };
  if (!isShown) return term;
  return {
    ...shownOf(run, curve.length, waterLevel, start.time),
    ...term,
    series: series.map(({ measured, modelled }) => ({
      ...timing,
      measured: withNulls(measured),
      modelled: [...modelled],
    })),
  };
}

/** Over the pairs that have both values. */
function correlationOf(modelled: Float64Array, measured: Float64Array): number | null {
  const paired = modelled.map((value, i) => (Number.isNaN(measured[i]) ? NaN : value));
  const scale = Math.sqrt(meanProduct(paired, paired) * meanProduct(measured, measured));
  return scale > 0 ? meanProduct(paired, measured) / scale : null;
}

/** `reach` is in samples. */
function bestFitOf(
  modelled: Float64Array,
  measured: Float64Array,
  rate: number,
  reach: number,
): GaugeSurfbeat['bestFit'] {
  let best: GaugeSurfbeat['bestFit'] = null;
  for (let shift = -reach; shift <= reach; shift++) {
    const correlation = correlationOf(
      modelled.subarray(reach, -reach),
      measured.subarray(reach + shift, measured.length - reach + shift),
    );
    if (correlation !== null && correlation > (best?.correlation ?? -1))
      best = { correlation, lag: shift / rate };
  }
  return best;
}

export interface SurfbeatScores {
  /** Of LFW Hm0, all on the same records. */
  lfw: Record<LfwPredictor, Score | null>;
  hRms: Score | null;
}

/** Over the gauges shoreward of the input that the model keeps under water. */
export function scoreSurfbeatTerms(terms: TermSurfbeat[]): SurfbeatScores {
  const scored = terms
    .flatMap(({ gauges }) => gauges.slice(1))
    .flatMap(({ modelled, measured, rivals }) =>
      isAvailable(modelled) && !isInSwash(modelled)
        ? [{ measured, hRms: modelled.hRms, surfbeat: modelled.lfwHm0, ...rivals }]
        : [],
    );
  const lfw = (id: LfwPredictor): Score | null =>
    scored.every((each) => each[id] !== null)
      ? scoreOf(scored.map((each) => [each[id], each.measured.lfwHm0]))
      : null;
  return {
    lfw: { surfbeat: lfw('surfbeat'), unchanged: lfw('unchanged'), hazaki: lfw('hazaki') },
    hRms: scoreOf(scored.map(({ hRms, measured }) => [hRms, measured.hRms])),
  };
}
