// The verdict for a fault of our own. It stands alone so that the page can give it without a worker.
import type { Verdict } from './model';

export function internalErrorVerdict(message: string): Verdict {
  return {
    tone: 'warning',
    headline: 'Boxlens hit a fault of its own',
    summary: 'This is a bug in Boxlens, and says nothing about your code, which is untouched.',
    details: [`What went wrong: ${message}`],
  };
}
