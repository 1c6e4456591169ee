import { QUANTITIES, type Quantity } from '@core/campaign/quantities';
import { project } from '../../state/project.svelte';
import { remembered } from '../../state/remembered.svelte';
import { MIN_TERMS_IN_TIME } from './map-axes';

export const QUALITY = 'quality';

export const choice = remembered('overview.quantity', QUANTITIES[0].id);

/** Undefined when quality is chosen. */
export function chosenQuantity(): Quantity | undefined {
  return QUANTITIES.find(({ id }) => id === choice.value);
}

/** The campaign has enough terms for its course in time to be worth a figure. */
export function hasManyTerms(): boolean {
  return project.campaign.terms.length >= MIN_TERMS_IN_TIME;
}
