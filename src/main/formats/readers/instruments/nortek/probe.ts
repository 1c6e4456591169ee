// A file's configuration does not say whether its echo works, or how the instrument came to lie. Its first samples under water do.
import { STEEPEST_TILT } from './axes';
import type { Ping, PingBatch } from './ping';

const PROBED_PINGS = 2048;
/** dbar above the air's, which an offset alone seldom gives. */
const SUBMERGED = 1;
/** An echo comes from the surface when it lies within this share of the head of water, and these metres. */
const ECHO_SHARE = 0.3;
const ECHO_METRES = 1;
/** An echo halfway between two samples is as often nearer to the later one. A repeat of the first seldom is. */
const NEARER_SHARE = 0.3;

/** Where it never lay that deep, the samples that follow its highest pressure. `air` is in dbar. */
export async function submergedPings(batches: AsyncIterable<PingBatch>, air: number): Promise<Ping[]> {
  const submerged: Ping[] = [];
  let deepest: Ping[] = [];
  for await (const { pings } of batches) {
    for (const ping of pings) {
      if (ping.pressure - air > SUBMERGED && submerged.push(ping) === PROBED_PINGS) return submerged;
      if (ping.pressure > (deepest[0]?.pressure ?? -Infinity)) deepest = [];
      if (deepest.length < PROBED_PINGS) deepest.push(ping);
    }
  }
  return submerged.length > 0 ? submerged : deepest;
}

const shareOf = (probes: Ping[], holds: (ping: Ping, index: number) => boolean): number =>
  probes.filter(holds).length / probes.length;

/** As a Vector does whose housing lies on its side, with its probe on a cable. */
export function leansTooFar(probes: Ping[]): boolean {
  return shareOf(probes, ({ rotation }) => rotation.tilt > STEEPEST_TILT) > 0.5;
}

/** How many of a sample's echoes measure the surface: 0, 1 or 2. */
export function countEchoes(probes: Ping[], air: number): number {
  const echo = (index: number, which: number): number => probes[index]?.echoes?.[which] || NaN;
  const seesSurface = (which: number): boolean =>
    shareOf(probes, ({ pressure }, i) => {
      const head = pressure - air;
      return Math.abs(echo(i, which) - head) < ECHO_METRES + ECHO_SHARE * head;
    }) > 0.5;
  const nearerToNext = shareOf(
    probes,
    (_, i) => Math.abs(echo(i, 1) - echo(i + 1, 0)) < Math.abs(echo(i, 1) - echo(i, 0)),
  );
  if (!seesSurface(0)) return 0;
  return seesSurface(1) && nearerToNext > NEARER_SHARE ? 2 : 1;
}
