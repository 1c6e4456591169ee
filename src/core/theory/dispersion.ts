/** m/s² */
export const GRAVITY = 9.81;

/** Beyond this kh, tanh(kh) is 1 in double precision. */
const DEEP_KH = 20;

/**
 * k (rad/m) from ω² = gk·tanh(kh), for a frequency in Hz and a depth in m, which may be Infinity.
 * It refuses nothing: a depth that is not above 0 gives NaN.
 *
 * @example
 * waveNumber(0.1, Infinity); // => 0.04024 (ω²/g)
 * const k = waveNumber(0.1, 5);
 * Math.sqrt(GRAVITY * k * Math.tanh(k * 5)) / (2 * Math.PI); // => 0.100000
 */
export function waveNumber(frequency: number, depth: number): number {
  const deepWaveNumber = (2 * Math.PI * frequency) ** 2 / GRAVITY;
  const deepKh = deepWaveNumber * depth;
  if (frequency === 0 || deepKh > DEEP_KH) return deepWaveNumber;
  // Eckart's approximation is within 5 %, so four Newton steps reach rounding.
  let kh = deepKh / Math.sqrt(Math.tanh(deepKh));
  for (let step = 0; step < 4; step++) {
    const tanh = Math.tanh(kh);
    kh -= (kh * tanh - deepKh) / (tanh + kh * (1 - tanh * tanh));
  }
  return kh / depth;
}

/** n = Cg/c = (1 + 2kh/sinh 2kh)/2. */
export function groupSpeedRatio(kh: number): number {
  return kh > DEEP_KH ? 0.5 : 0.5 + kh / Math.sinh(2 * kh);
}

/**
 * c (m/s) of a linear wave, for a period in s and a depth in m. It refuses nothing: a depth that is not above 0
 * gives NaN.
 *
 * @example
 * phaseSpeed(10, Infinity); // => 15.61 (gT/2π)
 * phaseSpeed(200, 1); // => 3.132 (√(gh))
 */
export function phaseSpeed(period: number, depth: number): number {
  return (2 * Math.PI) / period / waveNumber(1 / period, depth);
}

/**
 * Cg (m/s) of linear waves, for a period in s and a depth in m. It refuses nothing: a depth that is not above 0
 * gives NaN.
 *
 * @example
 * groupSpeed(10, Infinity); // => 7.807 (gT/4π)
 * groupSpeed(200, 1); // => 3.132 (√(gh))
 */
export function groupSpeed(period: number, depth: number): number {
  const k = waveNumber(1 / period, depth);
  return ((2 * Math.PI) / period / k) * groupSpeedRatio(k * depth);
}

/** L0 = gT²/2π (m). */
export function deepWaterLength(period: number): number {
  return (GRAVITY * period ** 2) / (2 * Math.PI);
}
