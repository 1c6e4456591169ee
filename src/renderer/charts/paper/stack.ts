import { InputError } from '@core/errors';
import { createChart, type Drawing } from '../configure';
import { FONT, GREY, PRINT } from '../theme';
import { type Sheet, specsOnSheet } from './sheet';

export const POINTS_PER_MM = 72 / 25.4;
/** px: three lines of text. */
const SMALLEST_PLOT = 36;
/** The margins depend on the ticks and the wrapping, and those on the margins. */
const PASSES = 3;

/** Charts are laid out in px, of which the text is always as many. This scale makes it the chosen size. */
export function pointsPerPixel({ fontSize }: Pick<Sheet, 'fontSize'>): number {
  return fontSize / FONT.size;
}

/** The panels from the top down, with their plots lined up. Their heights add up to the sheet's. */
export function layOutStack(sheet: Sheet): Drawing[] {
  if (sheet.panels.length === 0) throw new InputError('The figure has no panel to show.');
  const [width, height] = [sheet.width, sheet.height].map(
    (mm) => (mm * POINTS_PER_MM) / pointsPerPixel(sheet),
  );
  const totalWeight = sheet.panels.reduce((sum, { weight }) => sum + weight, 0);
  const shares = sheet.panels.map(({ weight }) => weight / totalWeight);
  let drawings: Drawing[] = specsOnSheet(sheet).map((spec, i) => ({
    spec,
    theme: sheet.isGrey ? GREY : PRINT,
    width: Math.floor(width),
    height: Math.ceil(height * shares[i]) + 150,
    pixelRatio: 1,
    frame: { left: 0, right: 3, plotHeight: height * shares[i] },
  }));
  for (let pass = 0; pass < PASSES; pass++) {
    const margins = drawings.map(measureMargins);
    const [left, right] = (['left', 'right'] as const).map((side) =>
      Math.max(...margins.map((each) => each[side])),
    );
    const free = height - margins.reduce((sum, { vertical }) => sum + vertical, 0);
    drawings = drawings.map((drawing, i) => {
      const plotHeight = Math.max(SMALLEST_PLOT - 1, free * shares[i]);
      return {
        ...drawing,
        height: Math.floor(plotHeight + margins[i].vertical),
        frame: { left, right, plotHeight },
      };
    });
  }
  const { left, right } = drawings[0].frame!;
  const isLow = drawings.some(({ frame }) => frame!.plotHeight < SMALLEST_PLOT);
  if (isLow || width - left - right < SMALLEST_PLOT) {
    throw new InputError(
      `At ${sheet.width} × ${sheet.height} mm, text of ${sheet.fontSize} pt leaves a panel no room. ` +
        `Make the figure ${isLow ? 'higher' : 'wider'} or the text smaller.`,
    );
  }
  return drawings;
}

function measureMargins({ spec, ...drawing }: Drawing): Record<'left' | 'right' | 'vertical', number> {
  const chart = createChart(document.createElement('canvas'), {
    ...drawing,
    spec: { ...spec, square: false },
    isMeasuring: true,
  });
  const { left, right, height } = chart.chartArea;
  const margins = { left, right: chart.width - right, vertical: chart.height - height };
  chart.destroy();
  return margins;
}
