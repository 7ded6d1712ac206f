// Guesses which name a misspelt one was meant to be.

/** The candidate nearest to `name`, if one differs only in case or by about a third of its letters. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    if (candidate.toLowerCase() === name.toLowerCase()) return candidate;
    const distance = name.length <= MAX_LENGTH ? editDistance(name, candidate) : bestDistance;
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

const MAX_LENGTH = 64;

/** Insertions, deletions, replacements and swaps of neighbours each count one. */
function editDistance(left: string, right: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replacement = previous[column - 1] + (left[row - 1] === right[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      current.push(
        Math.min(
          replacement,
          previous[column] + 1,
          current[column - 1] + 1,
          isSwap ? older[column - 2] + 1 : replacement,
        ),
      );
    }
    older = previous;
    previous = current;
  }
  return previous[right.length];
}
