import { messageOf } from '@core/errors';
import { chartToSvg, FIGURE_WIDTH } from '../../charts/to-svg';
import type { ReportFigure } from '../view-entry';

export interface BuiltFigures {
  figures: { svg: SVGSVGElement; title: string; caption?: string }[];
  /** Why a chosen figure is left out. */
  omissions: string[];
}

/** px on paper. */
const DEFAULT_HEIGHT = 280;

export async function buildFigures(chosen: ReportFigure[], isSynthetic: boolean): Promise<BuiltFigures> {
  const outcomes = await Promise.allSettled(chosen.map(async (figure) => figure.build()));
  const built: BuiltFigures = { figures: [], omissions: [] };
  outcomes.forEach((outcome, i) => {
    const { label, height = DEFAULT_HEIGHT } = chosen[i];
    if (outcome.status === 'rejected') {
      built.omissions.push(`“${label}” is left out. ${messageOf(outcome.reason)}`);
      return;
    }
    for (const spec of outcome.value) {
      const svg = chartToSvg({ ...spec, synthetic: spec.synthetic ?? isSynthetic }, FIGURE_WIDTH, height);
      built.figures.push({ svg, title: spec.title, caption: spec.caption });
    }
  });
  return built;
}
