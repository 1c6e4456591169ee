import { InputError } from '../../errors';
import type { Analysis } from './analysis';
import { arrayAnalysis } from './array';
import { bandsAnalysis } from './bands';
import { directionAnalysis } from './direction';
import { lfwBudgetAnalysis } from './lfw-budget';
import { bispectrumAnalysis, boundSeriesAnalysis, lagMapAnalysis } from './long-wave-pictures';
import { longWavesAnalysis } from './long-waves';
import { recordAnalysis } from './record';
import { spectrumAnalysis } from './spectrum';

/** Each may use the products of those before it. */
export const ANALYSES: Analysis[] = [
  bandsAnalysis,
  recordAnalysis,
  spectrumAnalysis,
  directionAnalysis,
  longWavesAnalysis,
  arrayAnalysis,
  lfwBudgetAnalysis,
  boundSeriesAnalysis,
  bispectrumAnalysis,
  lagMapAnalysis,
];

export function analysisNamed(name: string): Analysis {
  const found = ANALYSES.find((analysis) => analysis.name === name);
  if (!found) throw new InputError(`There is no analysis named "${name}".`);
  return found;
}
