// Two programs, or one under two settings, side by side on one scale.
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { stopComparing } from '../../state/navigation';
import type { Pane } from '../../state/pane';
import type { PaneData } from '../../state/pane-model';
import { adoptComparison, type Comparison, useWorkspace } from '../../state/workspace';
import { CodeView } from '../editor/code-view';
import { LibrarySource } from '../editor/library-source';
import { Diagram } from '../memory/diagram';
import { Inspector } from '../memory/inspector';
import { PaneContext } from '../pane-context';
import { Prose } from '../prose';
import { Output } from '../run/output';
import { StepSentence } from '../run/step-sentence';
import { Verdict } from '../run/verdict';
import { Transport } from '../timeline/transport';
import { CompareTable } from './compare-table';
import '../styles/compare.css';

interface Props {
  readonly comparison: Comparison;
  readonly loadsEditor: 'soon' | 'on-demand';
  /** Shown in each side, where they act on that side's pane. */
  readonly settings: ReactNode;
  readonly options?: ReactNode;
}

function stackExtent({ settings, run }: PaneData): number {
  return Math.max(settings.stack, run?.summary.totals.peakStack ?? 0);
}

export function CompareView({ comparison, loadsEditor, settings, options }: Props): ReactNode {
  const first = useWorkspace((state) => state.pane);
  const isReadOnly = useWorkspace((state) => state.isReadOnly);
  const second = comparison.pane;
  const sources = [useStore(first, (pane) => pane.source), useStore(second, (pane) => pane.source)];
  const stackScale = Math.max(useStore(first, stackExtent), useStore(second, stackExtent));
  const isOneProgram = sources[0] === sources[1];
  const side = (letter: string, pane: Pane, other: string): ReactNode => (
    <PaneContext value={pane}>
      <section className="side" data-side={letter} aria-label={`Side ${letter}`}>
        <header>
          <span className="side-letter">{letter}</span>
          {settings}
        </header>
        <CodeView loadsEditor={loadsEditor} fills={false} comparedWith={other} />
        <Verdict openDetails={0} />
        <Transport>{options}</Transport>
        <StepSentence />
        <div>
          <Diagram scrolls={false} stackScale={stackScale} />
          <Inspector />
          <LibrarySource />
        </div>
        <Output />
      </section>
    </PaneContext>
  );
  return (
    <div className="compare">
      <div className="compare-summary">
        <div>
          <h2>
            <Prose>
              {comparison.title ?? (isOneProgram ? 'One program, two settings' : 'Two programs, one scale')}
            </Prose>
          </h2>
          <p className="muted">
            <Prose>
              {comparison.explanation ??
                (isOneProgram
                  ? 'Change either side’s settings, or edit B to compare two programs.'
                  : 'Lines that differ are tinted. Each side steps by itself.')}
            </Prose>
          </p>
          <div className="actions">
            {!isReadOnly && (
              <button type="button" className="button primary" onClick={() => stopComparing(adoptComparison)}>
                {comparison.title ? 'Apply the fix' : 'Keep B'}
              </button>
            )}
            <button type="button" className="button" onClick={() => stopComparing()}>
              Keep A
            </button>
          </div>
        </div>
        <CompareTable first={first} second={second} />
      </div>
      <div className="sides">
        {side('A', first, sources[1])}
        {side('B', second, sources[0])}
      </div>
    </div>
  );
}
