/** The library: `import { analyzeRecord } from 'surfbeat'`. Every name here is a public contract. */
export { InputError } from './errors';
export { isAvailable, orThrow, type Unavailable } from './unavailable';

// One record
export { analyzeRecord, type RecordResult } from './record/analyze';
export { analyzeDirection, type Direction, type DirectionResult } from './record/direction/direction';
export { recordFrom } from './library/recipe';
export { recordSpectrum, recordTable } from './library/record';
export { QUANTITY_DEFINITIONS, quantityDefinition } from './library/quantities';
export { bandOf } from './record/bands';
export type { BandChoice } from './record/choose-bands';
export type { Instrument, PressureSensor, RawRecord, Trim, Velocity, Verdict } from './record/raw-record';
export { type AnalysisSettings, DEFAULT_SETTINGS } from './record/settings';

// Long waves
export { analyzeBispectrum, analyzeLongWaves, longWaveSeries } from './library/long-waves';
export { analyzeArray, arraySeries, type PlacedRecord, reflectionSpectrum } from './library/array';
export { forEachPair } from './record/long-waves/bispectrum';
export { boundWave, differenceCoefficient } from './record/long-waves/bound-wave';

// Theory
export { developedSea } from './distributions/calculator/developed-sea';
export { GRAVITY, groupSpeed, phaseSpeed, waveNumber } from './theory/dispersion';
export { modelDensity } from './theory/model-spectra';
export { regularWave } from './theory/regular-wave';
export { seaState } from './distributions/calculator/sea-state';

// The surf zone
export { calibratedLaw, PAPERS_LAW } from './beach/breaking-law';
export { predictNearshore } from './beach/nearshore';
export { predictPlanar } from './beach/planar';
export { predictOverProfile } from './beach/profile-models';
export { predictSurfbeat, type SurfbeatPrediction, type SurfbeatSea } from './beach/surfbeat/predict';
export { scoreModels } from './library/score-models';
export { scoreSurfbeat } from './beach/benchmark/score-surfbeat';

// Distributions
export { fitOchiAhn, ochiAhnDensity } from './distributions/elevation/ochi-ahn';
export { battjesGroenendijk } from './distributions/heights/battjes-groenendijk';
export { forristall, modifiedRayleigh, rayleigh } from './distributions/heights/laws';
export { type HeightModel, meanOfHighest } from './distributions/heights/model';
export { deepWaterWaves, DEFAULT_DEEP_SEA } from './distributions/joint/deep-water';
export { correlationOf } from './distributions/joint/population';

// Synthetic data
export { runEnsemble } from './synthesis/ensemble';
export { exampleCampaign } from './campaign/example';
export { synthesizeSea } from './synthesis/random-sea';
export { DEFAULT_SAMPLING, type Sea } from './synthesis/sea';
