import { percent } from '../record/quality/flag';
import type { Unavailable } from '../unavailable';
import type { DirectionFit } from './fit-directions';

/** Below the first share of the variance there is no result, and below the second a warning. */
const RESOLVED = { least: 0.5, ample: 0.9 };
/** Above the first misfit there is a warning, and above the second no result. */
export const MISFIT = { notable: 0.35, most: 0.5 };
/** Unrelated records pass this likeness in about 2 % of cases. */
const LEAST_LIKENESS = 2.33;
const CHECK = 'Check the clocks, the positions and the depths.';

/** Why a fit of these `waves` gives no number, or else what to bear in mind. */
export function judgeFit(
  fit: DirectionFit | null,
  waves: string,
): { fit: DirectionFit; warnings: string[] } | Unavailable {
  if (!fit) return { reason: `The gauges share too little sound time to separate the ${waves}.` };
  const { resolvedShare, misfit } = fit;
  const resolved = `The gauges' spacing resolves ${percent(resolvedShare)} of the variance of the ${waves}`;
  // A refusal still reports the share and the misfit.
  const refuse = (reason: string): Unavailable => Object.assign({ reason }, { resolvedShare, misfit });
  if (resolvedShare < RESOLVED.least) {
    return refuse(`${resolved}, which is too little to tell incoming from outgoing.`);
  }
  if (fit.likeness !== null && !(fit.likeness > LEAST_LIKENESS)) {
    return refuse(`The ${waves} at the two gauges are no more alike than chance allows. ${CHECK}`);
  }
  const unexplained = (limit: number): string =>
    `An incoming and an outgoing wave fit the gauges poorly (misfit over ${limit}, where unrelated records give 1).`;
  if (misfit !== null && misfit > MISFIT.most) {
    return refuse(`${unexplained(MISFIT.most)} ${CHECK}`);
  }
  const warnings = [];
  if (resolvedShare < RESOLVED.ample) warnings.push(`${resolved}. The heights are of that part alone.`);
  if (misfit === null) warnings.push('Two gauges always fit, so little checks this result. A third would.');
  else if (misfit > MISFIT.notable)
    warnings.push(`${unexplained(MISFIT.notable)} Waves along the shore, or a wrong clock, can do that.`);
  return { fit, warnings };
}
