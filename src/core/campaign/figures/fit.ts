import { fitLine, fitRatio } from '../../numeric/regression';
import type { QuantityPanel } from './definition';

export interface FittedCurve {
  at(x: number): number;
  /** "y = 0.250 x − 0.0100 (R² = 0.98, n = 12)", with an exponent as ^{…}. */
  equation: string;
}

const FIGURES = 3;

function written(value: number): string {
  const [digits, exponent] = value.toPrecision(FIGURES).split('e');
  return `${digits}${exponent ? `×10^{${Number(exponent)}}` : ''}`.replaceAll('-', '−');
}

/**
 * By least squares: y = a·x + b, y = a·x, or y = a·x^b on the logarithms of the positive pairs. Null for too few
 * points, or where they do not vary.
 */
export function fitCurve(
  kind: NonNullable<QuantityPanel['fit']>,
  points: { x: number; y: number }[],
  names: { x: string; y: string },
): FittedCurve | null {
  const used = kind === 'power' ? points.filter(({ x, y }) => x > 0 && y > 0) : points;
  const [x, y] = (['x', 'y'] as const).map((side) =>
    used.map((point) => (kind === 'power' ? Math.log(point[side]) : point[side])),
  );
  if (kind === 'ratio') {
    const fit = fitRatio(x, y);
    if (!fit || fit.standardError === null) return null;
    const ratio = `(${written(fit.ratio)} ± ${written(fit.standardError)})`;
    return {
      at: (value) => fit.ratio * value,
      equation: `${names.y} = ${ratio} ${names.x} (n = ${fit.count})`,
    };
  }
  const fit = fitLine(x, y);
  if (!fit) return null;
  const { slope, intercept, rSquared, count } = fit;
  const equation = (side: string): string =>
    `${names.y} = ${side} (R² = ${rSquared.toFixed(2)}, n = ${count})`;
  if (kind === 'power') {
    const factor = Math.exp(intercept);
    return {
      at: (value) => factor * value ** slope,
      equation: equation(`${written(factor)} ${names.x}^{${written(slope)}}`),
    };
  }
  return {
    at: (value) => intercept + slope * value,
    equation: equation(
      `${written(slope)} ${names.x} ${intercept < 0 ? '−' : '+'} ${written(Math.abs(intercept))}`,
    ),
  };
}
