/** Individual waves. A list that goes into JSON holds plain arrays. */
export interface WaveList<Values extends ArrayLike<number> = Float64Array> {
  /** m, crest to trough. */
  heights: Values;
  /** s */
  periods: Values;
}
