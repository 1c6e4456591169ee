import type { Partition } from '../partition';

export interface Caution {
  /** About one record. */
  message: string;
  /** Completes "3 of 10 records …". */
  summary: string;
}

/** Where Long's bimodal cases put H(1/100) above Rayleigh's: a weak sea on a distant swell (1991, Figure 10). */
const UNSAFE_SEPARATION = 0.8;
const UNSAFE_ENERGY_RATIO = 1;
/** Lines that give H(1/10) within 2 % and H(1/100) within 5 % (Long 1991, §66). */
const LINES_FOR_TENTH = 40;
const LINES_FOR_HUNDREDTH = 150;

/** What a record's spectrum says against trusting its height statistics, or Rayleigh's law for them. */
export function heightCautions({
  modalSeparation,
  energyRatio,
  spectralLines,
}: Pick<Partition, 'modalSeparation' | 'energyRatio'> & { spectralLines: number }): Caution[] {
  const cautions: Caution[] = [];
  if (modalSeparation !== null && energyRatio !== null) {
    if (modalSeparation >= UNSAFE_SEPARATION && energyRatio < UNSAFE_ENERGY_RATIO) {
      cautions.push({
        message: `A weaker sea rides on a distant swell (modal separation ${modalSeparation.toFixed(2)}, energy ratio ${energyRatio.toFixed(2)}). In such seas Rayleigh's law underestimates the high waves, H(1/100) by up to 20 %.`,
        summary: "have a weaker sea on a distant swell, where Rayleigh's law underestimates the high waves.",
      });
    }
  }
  if (spectralLines < LINES_FOR_HUNDREDTH) {
    const [needed, average] =
      spectralLines < LINES_FOR_TENTH ? [LINES_FOR_TENTH, 'H(1/10)'] : [LINES_FOR_HUNDREDTH, 'H(1/100)'];
    cautions.push({
      message: `After filtering, only about ${spectralLines} spectral lines carry the energy, and ${average} needs ${needed}. Use a longer record or a wider band.`,
      summary: `have fewer than the ${needed} spectral lines that ${average} needs.`,
    });
  }
  return cautions;
}
