// Takes and writes the benchmark's figures.

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** In milliseconds. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function medianTime(repeats, work) {
  return median(Array.from({ length: repeats }, () => time(work)));
}

export function ms(value) {
  return `${value < 10 ? value.toFixed(1) : Math.round(value).toLocaleString('en')} ms`;
}

export function times(ratio) {
  return `${ratio < 20 ? ratio.toFixed(1) : Math.round(ratio)}×`;
}

export function megabytes(bytes) {
  return `${Math.round(bytes / 1e6)} MB`;
}
