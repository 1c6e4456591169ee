/** Added to the power of a series, as a share of it, so that one of a few pure lines still has a stable model. */
const NOISE_FLOOR = 1e-9;

/**
 * The autoregressive model a of a zero-mean series, such that Σ a[k]·x[n − k] is as small as can be, with a[0] = 1.
 * Burg's method, in the form of Vos (2013), which passes over the samples only for their correlations.
 */
export function burgModel(x: Float64Array, order: number): Float64Array {
  const last = x.length - 1;
  const a = new Float64Array(order + 1);
  const g = new Float64Array(order + 1);
  const r = new Float64Array(order + 1);
  const products = laggedProducts(x, order);
  a[0] = 1;
  g[0] = 2 * products[0] * (1 + NOISE_FLOOR) - x[0] ** 2 - x[last] ** 2;
  g[1] = r[0] = 2 * products[1];
  for (let i = 1; i <= order; i++) {
    let across = 0;
    let along = 0;
    for (let k = 0; k < i; k++) {
      across += a[k] * g[i - k];
      along += a[k] * g[k];
    }
    const reflection = -across / along;
    if (!(Math.abs(reflection) < 1)) break;
    addReversed(a, i, reflection);
    if (i === order) break;

    for (let k = i; k > 0; k--) r[k] = r[k - 1] - x[k - 1] * x[i] - x[last - k + 1] * x[last - i];
    r[0] = 2 * products[i + 1];
    let head = 0;
    let tail = 0;
    let next = 0;
    for (let k = 0; k <= i; k++) {
      head += a[k] * x[i - k];
      tail += a[k] * x[last - i + k];
      next += a[k] * r[k];
    }
    addReversed(g, i, reflection);
    for (let k = 0; k <= i; k++) g[k] -= head * x[i - k] + tail * x[last - i + k];
    g[i + 1] = next;
  }
  return a;
}

/** Σ x[n]·x[n − lag] */
export function laggedProduct(x: Float64Array, lag: number): number {
  let sum = 0;
  for (let n = lag; n < x.length; n++) sum += x[n] * x[n - lag];
  return sum;
}

/** The same for every lag up to `last`. Four are summed at once, which reads each sample a quarter as often. */
function laggedProducts(x: Float64Array, last: number): Float64Array {
  const products = new Float64Array(last + 4);
  for (let lag = 0; lag <= last; lag += 4) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    let back1 = 0;
    let back2 = 0;
    let back3 = 0;
    for (let n = lag; n < x.length; n++) {
      const value = x[n];
      const back0 = x[n - lag];
      sum0 += value * back0;
      sum1 += value * back1;
      sum2 += value * back2;
      sum3 += value * back3;
      back3 = back2;
      back2 = back1;
      back1 = back0;
    }
    products.set([sum0, sum1, sum2, sum3], lag);
  }
  return products;
}

/** Adds to values 0 to `last` their own mirror image, times `factor`. */
function addReversed(values: Float64Array, last: number, factor: number): void {
  for (let low = 0, high = last; low <= high; low++, high--) {
    const below = values[low];
    const above = values[high];
    values[low] = below + factor * above;
    values[high] = above + factor * below;
  }
}

/** The last of `known`, and then the `count` values that the model expects after it. */
export function predicted(known: Float64Array, model: Float64Array, count: number): Float64Array {
  const order = model.length - 1;
  const values = new Float64Array(order + count);
  values.set(known.subarray(known.length - order));
  for (let n = order; n < values.length; n++) {
    let sum = 0;
    for (let k = 1; k <= order; k++) sum -= model[k] * values[n - k];
    values[n] = sum;
  }
  return values.subarray(order - 1);
}

/** With these weights w, the likeliest value between known samples is −Σ w[k]·(x[n − k] + x[n + k]), from k = 1. */
export function interpolationWeights(model: Float64Array): Float64Array {
  const power = laggedProduct(model, 0);
  return model.map((_, lag) => laggedProduct(model, lag) / power);
}
