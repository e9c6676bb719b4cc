/** Vectors are cut from blocks of this many numbers: one with memory of its own takes ten times as long to make. */
const BLOCK = 8192;

let block = new ArrayBuffer(8 * BLOCK);
let used = 0;

export function zeros(length: number): Float64Array {
  if (length > BLOCK / 4) return new Float64Array(length);
  if (used + length > BLOCK) {
    block = new ArrayBuffer(8 * BLOCK);
    used = 0;
  }
  used += length;
  return new Float64Array(block, 8 * (used - length), length);
}

export function copyOf(vector: Float64Array): Float64Array {
  const copy = zeros(vector.length);
  copy.set(vector);
  return copy;
}

export function addTo(vector: Float64Array, index: number, value: number): void {
  vector[index] = (vector[index] as number) + value;
}

export function sumOf(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] as number;
  return sum;
}

export function dotOf(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] as number) * (b[i] as number);
  return sum;
}

/** Adds `size` times `more` to `sum`. */
export function addScaled(sum: Float64Array, more: Float64Array, size: number): void {
  if (size !== 0) for (let i = 0; i < sum.length; i++) sum[i] = (sum[i] as number) + size * (more[i] as number);
}

/** Adds several vectors to `sum`, each times its size. Four at a time is three times as fast as one. */
export function addAll(sum: Float64Array, vectors: readonly Float64Array[], sizes: ArrayLike<number>): Float64Array {
  let k = 0;
  for (; k + 3 < vectors.length; k += 4) {
    const a = vectors[k] as Float64Array;
    const b = vectors[k + 1] as Float64Array;
    const c = vectors[k + 2] as Float64Array;
    const d = vectors[k + 3] as Float64Array;
    const p = sizes[k] as number;
    const q = sizes[k + 1] as number;
    const r = sizes[k + 2] as number;
    const s = sizes[k + 3] as number;
    for (let i = 0; i < sum.length; i++)
      sum[i] =
        (sum[i] as number) + p * (a[i] as number) + q * (b[i] as number) + r * (c[i] as number) + s * (d[i] as number);
  }
  for (; k < vectors.length; k++) addScaled(sum, vectors[k] as Float64Array, sizes[k] as number);
  return sum;
}
