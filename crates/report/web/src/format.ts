const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const FRACTION = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });

/** Keeps so many significant digits, but never rounds the whole part of a count. */
export function number(value: number, digits = 4): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return rounded.toExponential().replace("+", "");
  return size >= 10 ** digits ? WHOLE.format(value) : FRACTION.format(rounded);
}

/** A time, a tick or a coordinate: all of its digits but those that are rounding. */
export function exact(value: number): string {
  return number(value, 12);
}

/** Beyond so many decimals, a number is shown by its digits. */
const MOST_PLACES = 6;

/** Both end at the deviation's second digit, or at the units. */
export function meanAndDeviation(mean: number, deviation?: number | null): string {
  if (deviation == null) return number(mean);
  const places = Math.max(0, 1 - Math.floor(Math.log10(deviation)));
  if (places > MOST_PLACES) return `${number(mean)} ± ${number(deviation, 2)}`;
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return [mean, deviation].map((value) => value.toLocaleString("en-US", digits)).join(" ± ");
}

/** The least of 1, 2, 5, 10, 20 ... that is no less than a length. */
export function roundStep(length: number): number {
  const decade = 10 ** Math.floor(Math.log10(length));
  return decade * ([1, 2, 5].find((digit) => digit * decade >= length) ?? 10);
}

/** Enough digits to tell the steps of a range apart, however far from zero it lies. */
export function digitsToTell(low: number, high: number): number {
  const size = Math.max(Math.abs(low), Math.abs(high));
  return Math.min(15, 3 + Math.floor(Math.log10(Math.max(1, size / (high - low || size || 1)))));
}
