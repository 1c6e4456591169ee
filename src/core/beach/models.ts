/** The models that are set against the gauges, in the order in which they are listed. */
export const MODEL_NAMES = {
  calibrated: 'Wave by wave, calibrated',
  papers: 'Wave by wave, papers’ constants',
  battjesJanssenCalibrated: 'Battjes–Janssen, calibrated',
  battjesJanssen: 'Battjes–Janssen, γ = 0.73',
  closedForm: 'Plane-beach closed form',
} as const;

export type ModelId = keyof typeof MODEL_NAMES;
export const MODEL_IDS = Object.keys(MODEL_NAMES) as ModelId[];
export type ByModel<Value> = Partial<Record<ModelId, Value>>;

/** Heights in m. Battjes–Janssen knows no single waves, and so gives Hrms alone. */
export interface Predicted {
  hRms: number;
  h13: number | null;
  groupHeight: number | null;
  brokenFraction: number;
}

/** Of the two calibrated models. */
export interface FittedConstants {
  gamma: number;
  /** The standard deviation of ln γ from wave to wave. */
  scatter: number;
  battjesJanssenGamma: number;
}
