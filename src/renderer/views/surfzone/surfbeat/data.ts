import type { ShownSurfbeat } from '@core/beach/surfbeat/picture';
import type { ShownTermSurfbeat } from '@core/campaign/surfzone/surfbeat-term';
import { call } from '../../../host/host';
import { project } from '../../../state/project.svelte';
import { remembered } from '../../../state/remembered.svelte';
import { selection } from '../../../state/selection.svelte';
import { choices } from '../../statistics/choices';
import { typedProfileSea, typedSlope, usesMeasuredProfile } from '../models/choices';

export type Shown = ShownSurfbeat | ShownTermSurfbeat;

export const isFromGauges = (shown: Shown): shown is ShownTermSurfbeat => 'gauges' in shown;

/** Null leaves a value to the model. */
export const modelChoices = choices('surfbeat', {
  spread: null as number | null,
  split: null as number | null,
  floor: null as number | null,
  seed: 1,
});

const chosenStart = remembered<'gauges' | 'typed'>('surfbeat.start', 'gauges');

export const hasGauges = (): boolean =>
  project.campaign.records.length > 0 && project.campaign.profile !== null;

/** Without records over a profile there is only the typed-in sea. */
export const start = {
  get value(): 'gauges' | 'typed' {
    return hasGauges() ? chosenStart.value : 'typed';
  },
  set value(next) {
    chosenStart.value = next;
  },
};

export function loadSurfbeat(): Promise<Shown> {
  const given = { ...modelChoices };
  if (start.value === 'gauges')
    return call('showTermSurfbeat', { termId: selection.term!.id, choices: given });
  const { profile, law: _, ...sea } = typedProfileSea();
  const plane = usesMeasuredProfile() ? null : { slope: typedSlope(), depth: -profile.z[0] };
  return call('showTypedSurfbeat', { sea: { ...sea, plane }, choices: given });
}
