/** The lower of two middle values, so that it is one of them. NaN for none. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? Number.NaN;
}
