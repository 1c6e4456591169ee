import { bedLevelOf } from '@core/campaign/rows';
import type { Profile } from '@core/beach/profile';
import type { Description } from '@core/api/import/description';
import type { ReadHooks } from '../../formats/readers/table';
import type { SourcePlan } from '../timeline/plan';

/** Positions and levels that cannot be right: mostly a depth given as a bed level, or another origin or datum. */
export function checkGeometry(
  gauges: Description['gauges'] = [],
  profile: Profile | null,
  plans: SourcePlan[],
  warn: ReadHooks['warn'],
): void {
  for (const { name, x = null, bedLevel = null } of gauges) {
    if (profile && x !== null && (x < profile.x[0] || x > profile.x.at(-1)!)) {
      warn(
        `Gauge ${name} lies at x = ${x} m, outside the profile (${profile.x[0]} to ${profile.x.at(-1)} m).`,
      );
    }
    const bed = bedLevelOf({ x, bedLevel }, profile);
    const levels = plans
      .filter(({ channels }) => channels.some(({ gauge }) => gauge === name))
      .flatMap(({ source }) => source.waterLevel ?? [])
      .filter((level) => level !== null);
    if (bed !== null && levels.length > 0 && levels.every((level) => level <= bed)) {
      warn(
        `Gauge ${name} is dry: its bed level (${+bed.toFixed(2)} m) is not below any water level. Both count upwards from one datum.`,
      );
    }
  }
}
