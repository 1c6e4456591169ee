import { messageOf } from '@core/errors';
import { sheetToSvg } from '../../charts/to-svg';
import { project } from '../../state/project.svelte';
import type { ReportFigure } from '../view-entry';
import { buildFigure } from './build-figure';

export interface SavedReportFigures {
  figures: { svg: SVGSVGElement; title: string; caption: string }[];
  omissions: string[];
}

/** The saved figures that are to be in the report, at their own size. `offers` are the charts of all views. */
export async function savedFiguresForReport(offers: ReportFigure[]): Promise<SavedReportFigures> {
  const chosen = project.campaign.figures.filter(({ definition }) => definition.isInReport === true);
  const parts = await Promise.all(
    chosen.map(async (figure): Promise<SavedReportFigures> => {
      const title = figure.name;
      try {
        const { sheet, caption, omissions } = await buildFigure(figure, offers);
        const svg = sheetToSvg(sheet);
        svg.style.width = `min(100%, ${sheet.width}mm)`;
        return {
          figures: [{ svg, title, caption: String(figure.definition.caption || caption) }],
          omissions: omissions.map((omission) => `“${title}”: ${omission}`),
        };
      } catch (error) {
        return { figures: [], omissions: [`“${title}” is left out. ${messageOf(error)}`] };
      }
    }),
  );
  return {
    figures: parts.flatMap(({ figures }) => figures),
    omissions: parts.flatMap(({ omissions }) => omissions),
  };
}
