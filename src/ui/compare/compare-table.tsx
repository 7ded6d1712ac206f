// What two runs cost, figure by figure.
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { formatCount, formatSize } from '../../common/sizes';
import type { Outcome, Totals } from '../../engine';
import type { Pane } from '../../state/pane';
import type { Run } from '../../state/pane-model';

const OUTCOME_WORDS: Readonly<Record<Outcome['kind'], string>> = {
  exit: 'Runs to the end',
  panic: 'Panics',
  'stack-overflow': 'Stack overflow',
  'alloc-abort': 'Out of memory',
  abort: 'Aborts',
  ub: 'Undefined behaviour',
  'compile-error': 'Does not compile',
  unsupported: 'Unsupported',
  limit: 'Stopped at a limit',
  'internal-error': 'Fault in Boxlens',
};

const FIGURES: readonly { name: string; key: keyof Totals; format(value: number): string }[] = [
  { name: 'Peak stack', key: 'peakStack', format: formatSize },
  { name: 'Peak heap', key: 'peakHeap', format: formatSize },
  { name: 'Allocations', key: 'allocations', format: formatCount },
  { name: 'Bytes copied', key: 'bytesCopied', format: formatSize },
];

export function CompareTable({ first, second }: { readonly first: Pane; readonly second: Pane }): ReactNode {
  const runs = { A: useStore(first, (pane) => pane.run), B: useStore(second, (pane) => pane.run) };
  const hasEstimate = runs.A?.settings.profile === 'release' || runs.B?.settings.profile === 'release';
  return (
    <table className="compare-table" aria-label="Comparison">
      {hasEstimate && <caption>≈ marks an estimate for a release build</caption>}
      <thead>
        <tr>
          <td />
          <th scope="col">Outcome</th>
          {FIGURES.map(({ name }) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.entries(runs).map(([letter, run]) => (
          <tr key={letter}>
            <th scope="row">
              <span className="side-letter">{letter}</span>
            </th>
            <td data-outcome={run?.verdict.tone}>{run ? OUTCOME_WORDS[run.summary.outcome.kind] : 'Running…'}</td>
            {FIGURES.map(({ name, key, format }) => (
              <td key={name}>{figure(run, (totals) => format(totals[key]))}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function figure(run: Run | undefined, read: (totals: Totals) => string): string {
  if (!run || run.summary.stepCount === 0) return '–';
  return `${run.settings.profile === 'release' ? '≈\u00a0' : ''}${read(run.summary.totals)}`;
}
