import { guardLength, tick } from "../budget.js";
import { bitLength, productCost } from "../integers.js";
import { List } from "../list.js";
import { listReplicate } from "../lists.js";

const greatestSafe = BigInt(Number.MAX_SAFE_INTEGER);

/** Least significant first, and none for 0. As in Mathlib, base 0 has the one digit `n`, and base 1 is unary. */
export function digits(base: bigint, n: bigint): List<bigint> {
  if (n === 0n) return List.empty;
  if (base < 2n) return base === 0n ? List.of(n) : listReplicate(n, 1n);
  if (n > greatestSafe) guardLength(Math.floor(bitLength(n) / bitLength(base)));
  const result: bigint[] = [];
  pushDigits(base, n, 0, result);
  return List.from(result);
}

/** Pads with zeros to `width`. Long numbers are halved first, since peeling off digits is quadratic. */
function pushDigits(base: bigint, n: bigint, width: number, result: bigint[]): void {
  const end = result.length + width;
  const bits = n > greatestSafe ? bitLength(n) : 0;
  const half = bits > 256 ? Math.floor(bits / bitLength(base) / 2) : 0;
  if (half > 0) {
    tick(productCost(bits));
    const power = base ** BigInt(half);
    const high = n / power;
    pushDigits(base, n - high * power, half, result);
    pushDigits(base, high, 0, result);
  } else {
    for (let rest = n; rest > 0n; rest /= base) result.push(rest % base);
  }
  while (result.length < end) result.push(0n);
}
