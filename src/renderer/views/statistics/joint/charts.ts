import type { GaugeTransformation, MeasuredPlace } from '@core/api/statistics';
import type { JointDistribution } from '@core/record/joint/describe';
import type { JointTransformation } from '@core/beach/joint/transform';
import { formatLength, formatNumber } from '@core/text/format';
import type { Axis, ChartSpec, Series } from '../../../charts/spec';
import { gaugeColor } from '../../../charts/theme';
import { densityChart } from './contours';

/** The model's waves have a deep-water mean height of 1, so their lengths are relative; a gauge's are in m. */
export interface JointData {
  model: JointTransformation & ({ sigma: number } | GaugeTransformation);
  /** The selected record, where it has waves. */
  measured: { gauge: string; term: string; joint: JointDistribution; synthetic: boolean } | null;
  /** The model starts from a synthetic record. */
  synthetic: boolean;
  warnings: string[];
}

export interface NamedJoint {
  name: string;
  joint: JointDistribution;
  kind: 'measured' | 'start' | 'local' | 'papers';
}

export function jointsOf({ model, measured }: JointData): NamedJoint[] {
  const { start, local } = model;
  const fromGauge = 'startGauge' in model;
  const lead = fromGauge ? model.recommended.local : local;
  const place = fromGauge ? `${formatLength(local?.depth)} m` : `d/Hm = ${local?.depth}`;
  return [
    ...(measured
      ? [{ name: `Measured at ${measured.gauge}`, joint: measured.joint, kind: 'measured' as const }]
      : []),
    { name: fromGauge ? `Start at ${model.startGauge}` : 'Model in deep water', joint: start, kind: 'start' },
    ...(lead
      ? [{ name: `${fromGauge ? 'Recommended' : 'Model'} at ${place}`, joint: lead, kind: 'local' as const }]
      : []),
    ...(fromGauge && local
      ? [{ name: `Papers’ model at ${place}`, joint: local, kind: 'papers' as const }]
      : []),
  ];
}

/** Measured, modelled and Longuet-Higgins. With nothing measured, the model's start comes first. */
export function densityCharts(data: JointData): ChartSpec[] {
  const joints = jointsOf(data).filter(({ kind }) => kind !== 'papers');
  const shown = joints.length > 2 ? joints.filter(({ kind }) => kind !== 'start') : joints;
  const isSynthetic = (kind: NamedJoint['kind']): boolean =>
    kind === 'measured' ? data.measured!.synthetic : data.synthetic;
  const charts = shown.map(({ name, joint, kind }) =>
    densityChart(
      name,
      `${kind === 'measured' ? `Term ${data.measured!.term}` : 'Density of height and period'}; r = ${formatNumber(joint.correlation, 2)}.`,
      joint.density,
      isSynthetic(kind),
    ),
  );
  const { joint, kind } = data.measured ? joints[0] : joints.at(-1)!;
  if (!joint.longuetHiggins) return charts;
  const { nu, density } = joint.longuetHiggins;
  const caption = `ν = ${formatNumber(nu, 2)}, from the ${kind === 'measured' ? 'measured' : 'derived'} spectrum.`;
  return [...charts, densityChart('Longuet-Higgins (1983)', caption, density, isSynthetic(kind))];
}

/** Against depth on a plane, and against position over a profile, whose depth rises and falls. */
export function crossShoreCharts({ model, synthetic }: JointData): ChartSpec[] {
  const { curve, local } = model;
  const gauges = 'startGauge' in model ? model.measured : null;
  const along = curve[0].x === null ? 'depth' : 'x';
  const x: Axis =
    along === 'x'
      ? { label: 'Cross-shore distance x', unit: 'm' }
      : gauges
        ? { label: 'Depth d', unit: 'm', reverse: true, min: 0 }
        : {
            label: 'Relative depth d/Hm',
            unit: '',
            reverse: true,
            log: true,
            min: curve.at(-1)!.depth,
            max: 20,
          };
  const lines =
    'startGauge' in model
      ? ([
          { label: 'Recommended', color: 'ink', places: model.recommended.curve },
          { label: 'Papers’ model', color: 0, dash: 'dashed', places: curve },
        ] as const)
      : [{ label: 'Modelled', color: 0, places: curve }];
  const chart = (title: string, y: Axis, field: 'correlation' | 'hMean'): ChartSpec => ({
    title,
    x,
    y,
    series: [
      ...lines.map(({ places, ...look }): Series => ({
        ...look,
        style: 'line',
        x: places.map((place) => place[along]!),
        y: places.map((place) => place[field]),
      })),
      ...(gauges ? [gaugeSeries(gauges, along, field)] : []),
    ],
    guides: local ? [{ axis: 'x', at: local[along]! }] : [],
    synthetic,
  });
  const height = gauges
    ? { label: 'Mean height Hm', unit: 'm' }
    : { label: 'Local over deep-water Hm', unit: '' };
  return [
    chart(
      'Correlation towards the shore',
      { label: 'Correlation r(H,T)', unit: '', fromZero: true, max: 1 },
      'correlation',
    ),
    {
      ...chart('Mean height towards the shore', { ...height, fromZero: true }, 'hMean'),
      caption: gauges
        ? 'The papers’ model breaks waves at Weggel’s limit, which on a natural beach tends to leave them too high.'
        : undefined,
    },
  ];
}

function gaugeSeries(gauges: MeasuredPlace[], along: 'x' | 'depth', field: 'correlation' | 'hMean'): Series {
  const placed = gauges.filter((gauge) => gauge[along] !== null);
  return {
    label: 'Measured',
    style: 'marks',
    color: 'ink',
    x: placed.map((gauge) => gauge[along]!),
    y: placed.map((gauge) => gauge[field]),
    pointColors: placed.map(({ gaugeId }) => gaugeColor({ id: gaugeId })),
    pointNames: placed.map(({ gauge }) => gauge),
  };
}

/** All share the scale of the start's peak, so the loss of energy shows. */
export function derivedSpectrumChart(data: JointData): ChartSpec {
  const fromGauge = 'startGauge' in data.model;
  const peak = Math.max(...data.model.start.spectrum.density) || 1;
  return {
    title: 'Spectrum from the joint density',
    caption: 'Each wave puts H²/8 at 1/T (Memos and Tzanis, eq. 17), between half and twice fm = 1/Tm.',
    x: { label: 'Relative frequency f/fm', unit: '', min: 0.5, max: 2 },
    y: { label: 'S over its peak at the start', unit: '', fromZero: true },
    series: jointsOf(data)
      .filter(({ kind }) => kind !== 'papers' && (fromGauge || kind !== 'measured'))
      .map(({ name, kind, joint: { spectrum } }): Series => ({
        label: name,
        x: spectrum.frequency,
        y: spectrum.density.map((value) => value / peak),
        ...(kind === 'local'
          ? { style: 'line', color: 0 }
          : fromGauge
            ? { style: 'marks', size: 3, color: kind === 'start' ? 'muted' : 'ink', hollow: kind === 'start' }
            : { style: 'line', color: 'muted', dash: 'dashed' }),
      })),
    synthetic: data.synthetic,
  };
}
