// Floats to decimal text and back, with the rounding that Rust uses.

/** The value `0.digits × 10^point`. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const bits = new DataView(new ArrayBuffer(8));

/** The magnitude of a finite value. A negative `precision` asks for the fewest digits that read back the same. */
export function floatToText(value: number, isSingle: boolean, precision: number, isExponential: boolean): string {
  const magnitude = Math.abs(value);
  if (precision < 0) {
    const { digits, point } = shortestDecimal(magnitude, isSingle);
    return isExponential
      ? exponential(digits, point)
      : positional({ digits, point }, Math.max(0, digits.length - point));
  }
  const exact = exactDecimal(magnitude);
  const decimal = rounded(exact, isExponential ? precision + 1 : exact.point + precision);
  if (!isExponential) return positional(decimal, precision);
  return exponential(decimal.digits.padEnd(precision + 1, '0').slice(0, precision + 1), decimal.point);
}

function shortestDecimal(magnitude: number, isSingle: boolean): Decimal {
  let text = magnitude.toExponential();
  for (let decimals = 0; isSingle && decimals < 9; decimals++) {
    text = magnitude.toExponential(decimals);
    if (Math.fround(Number(text)) === magnitude) break;
  }
  const [mantissa, exponent] = text.split('e');
  return { digits: mantissa.replace('.', ''), point: Number(exponent) + 1 };
}

/** A finite value as `mantissa × 2^exponent`. */
export function binaryParts(value: number): { mantissa: bigint; exponent: number } {
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const magnitude = BigInt.asUintN(52, bits.getBigUint64(0)) | (biased === 0 ? 0n : 1n << 52n);
  return { mantissa: value < 0 ? -magnitude : magnitude, exponent: Math.max(biased, 1) - 1075 };
}

function exactDecimal(magnitude: number): Decimal {
  if (magnitude === 0) return { digits: '0', point: 1 };
  const { mantissa, exponent } = binaryParts(magnitude);
  const digits = String(exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent));
  return { digits, point: digits.length + Math.min(exponent, 0) };
}

/** Keeps `count` digits. An exact half goes to the even neighbour. */
function rounded({ digits, point }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, point };
  if (count < 0) return { digits: '0', point: 1 };
  const kept = BigInt(digits.slice(0, count));
  const rest = digits.slice(count).replace(/0+$/, '');
  const result = rest > '5' || (rest === '5' && kept % 2n === 1n) ? kept + 1n : kept;
  if (result === 0n) return { digits: '0', point: 1 };
  return { digits: String(result), point: point + String(result).length - count };
}

function positional({ digits, point }: Decimal, decimals: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return decimals === 0 ? whole : `${whole}.${fraction.padEnd(decimals, '0').slice(0, decimals)}`;
}

function exponential(digits: string, point: number): string {
  return `${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${point - 1}`;
}

export function floatFromText(text: string): number | undefined {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  if (/^[+-]?inf(inity)?$/i.test(text))
    return text.startsWith('-') ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  return /^[+-]?nan$/i.test(text) ? Number.NaN : undefined;
}
