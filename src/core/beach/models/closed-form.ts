/** The plane-beach chain at each gauge's depth, as in Veltcheva & Nakamura (2000, Figure 10). */
import { isAvailable, type Unavailable } from '../../unavailable';
import { predictPlanar } from '../planar';
import { answerOrRefusal } from '../refusal';
import type { CrossShoreModel, ModelAnswer } from './model';

export const closedForm: CrossShoreModel<'closedForm'> = {
  id: 'closedForm',
  name: 'Plane-beach closed form',
  height: 'orbital',
  predict({ plane, indices }) {
    if (!plane) return null;
    const own = (warning: string): string => `For the closed form only. ${warning}`;
    const refusal = (why: Unavailable): ModelAnswer => ({
      points: indices.map(() => why),
      warnings: [own(why.reason)],
    });
    if (!isAvailable(plane)) return refusal(plane);
    const depths = plane.depths.filter((depth) => depth !== null);
    const answer = answerOrRefusal(() => predictPlanar(plane.sea, depths));
    if (!isAvailable(answer)) return refusal(answer);
    const points = plane.depths.map((depth) => {
      if (depth === null) return { reason: 'The gauge has no depth.' };
      const { hMean, hRms, h13, groupHeight, brokenFraction } = answer.points[depths.indexOf(depth)];
      return { hMean, hRms, h13, groupHeight, brokenFraction };
    });
    return { points, warnings: answer.warnings.map(own) };
  },
};
