import type { JointDistribution } from '@core/record/joint/describe';
import type { Cell } from '@core/text/table';

type JointFields = Record<'correlation' | 'hMean' | 'hRms' | 'tMean' | 'epsilon' | 'nu', number | null> & {
  reason?: string;
};

/** A joint distribution as JSON, without its grids. ε and ν are those of the derived spectrum. */
export function jointFields({
  correlation,
  hMean,
  hRms,
  tMean,
  spectrum: { widths },
}: JointDistribution): JointFields {
  const fields = {
    correlation,
    hMean,
    hRms,
    tMean,
    epsilon: widths?.epsilon ?? null,
    nu: widths?.nu ?? null,
  };
  if (correlation === null) return { ...fields, reason: 'The heights, or the periods, are all the same.' };
  return widths ? fields : { ...fields, reason: 'No period lies between half and twice the mean.' };
}

export const JOINT_HEADER = ['r(H,T)', 'ε', 'ν'];

export function jointCells(joint: JointDistribution): Cell[] {
  const { correlation, epsilon, nu } = jointFields(joint);
  return [correlation, epsilon, nu];
}
