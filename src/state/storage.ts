// Local storage for a page that may have none: it throws in a sandboxed frame, when blocked and when full.

export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`boxlens:${key}`) ?? 'null');
  } catch {
    return null;
  }
}

export function writeStored(key: string, value: unknown): void {
  try {
    localStorage.setItem(`boxlens:${key}`, JSON.stringify(value));
  } catch {
    // The address still holds the program, so nothing is lost that a reload needs.
  }
}
