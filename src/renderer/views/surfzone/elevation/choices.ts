import { calmLevel, type NearshoreTerm, nearshoreTerm } from '@core/campaign/surfzone/nearshore-term';
import type { Unavailable } from '@core/unavailable';
import { project } from '../../../state/project.svelte';
import { remembered } from '../../../state/remembered.svelte';
import { selection } from '../../../state/selection.svelte';
import { typedCharts } from './nearshore-charts';

export const logDensity = remembered('elevation.log', false);
export const hs = remembered('elevation.hs', 4);
export const depth = remembered('elevation.depth', 5);
export const rise = remembered('elevation.rise', 0);

export const buildTyped = (): ReturnType<typeof typedCharts> =>
  typedCharts(hs.value, depth.value, rise.value);

export function selectedTermEstimate(): NearshoreTerm | Unavailable {
  return nearshoreTerm(project.campaign, selection.termRows, calmLevel(project.campaign, project.rows));
}
