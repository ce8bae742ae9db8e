// Sums over the values that properties hold: a number, or text with numbers in it.

/** A property's value as it is stored. */
export type RawValue = number | string;

const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/g;

const numbersIn = (value: RawValue): number[] => (`${value}`.match(NUMBER) ?? []).map(Number);
const shapeOf = (value: RawValue): string => `${value}`.replace(NUMBER, '#');

/** `value`, moved on `times` as far as `to` lies from `from`. */
export function carry(value: RawValue, from: RawValue, to: RawValue, times: number): RawValue {
  const starts = numbersIn(from);
  const ends = numbersIn(to);
  const moved = `${value}`.replace(NUMBER, (digits) => {
    const stride = (ends.shift() ?? 0) - (starts.shift() ?? 0);
    return `${Number(digits) + times * stride}`;
  });
  return typeof value === 'number' ? Number(moved) : moved;
}

/** Whether `third` lies as far from `second` as that does from `first`, but for rounding. */
export function stepsEvenly(first: RawValue, second: RawValue, third: RawValue): boolean {
  if (shapeOf(first) !== shapeOf(third) || shapeOf(second) !== shapeOf(third)) return false;
  const [a, b] = [numbersIn(first), numbersIn(second)];
  return numbersIn(third).every((last, index) => {
    const stride = last - (b[index] as number);
    const before = (b[index] as number) - (a[index] as number);
    // A value that creeps toward a limit has small strides, which are yet far from equal.
    return Math.abs(stride - before) <= 1e-7 * Math.abs(stride);
  });
}
