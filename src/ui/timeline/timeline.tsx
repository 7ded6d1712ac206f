// The plot of the whole run, which is also the scrubber.

import { memo, type ReactNode, useId, useMemo, useRef } from 'react';
import { formatCount } from '../../common/sizes';
import type { RunSummary } from '../../engine';
import type { Run } from '../../state/pane-model';
import { stepCountOf } from '../../state/pane-model';
import { useSize } from '../hooks';
import { usePane, usePaneActions, usePaneName } from '../pane-context';
import { STEP_KINDS } from '../step-kinds';
import { BASELINE, PLOT_HEIGHT, plot, stepX } from './plot';

export function Timeline(): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const run = usePane((pane) => pane.run);
  const stepIndex = usePane((pane) => pane.stepIndex);
  const stepCount = usePane(stepCountOf);
  const { goTo } = usePaneActions();
  // A range puts its ends at its edges, and the plot puts them in the middle of their columns.
  const margin = stepCount > 0 ? stepX(0, stepCount, width) : 0;
  return (
    <div className="timeline" ref={frame}>
      <svg width={width} height={PLOT_HEIGHT} aria-hidden>
        <path className="axis" d={`M0 ${BASELINE}H${width}`} />
        {run && stepCount > 0 && (
          <>
            <RunPlot run={run} width={width} />
            <g className="playhead" style={{ translate: `${stepX(stepIndex, stepCount, width)}px` }}>
              <path d={`M0 0V${BASELINE}`} />
              <circle cy={BASELINE} r={5.5} />
            </g>
          </>
        )}
      </svg>
      <input
        type="range"
        aria-label={usePaneName('Step')}
        aria-valuetext={`Step ${formatCount(stepIndex + 1)} of ${formatCount(stepCount)}`}
        min={1}
        max={Math.max(1, stepCount)}
        value={stepIndex + 1}
        disabled={stepCount === 0}
        style={{ paddingInline: Math.max(0, margin - 1) }}
        onChange={(event) => goTo(event.target.valueAsNumber - 1)}
      />
    </div>
  );
}

const RunPlot = memo(function RunPlot({ run, width }: { readonly run: Run; readonly width: number }): ReactNode {
  const clip = useId();
  const { stackArea, heapLine, limitY, marks } = useMemo(
    () => plot(run.timeline, run.summary.stepCount, plottedLimit(run.summary, run.settings.stack), width),
    [run, width],
  );
  return (
    <>
      <path className="stack-area" d={stackArea} />
      {limitY !== undefined && (
        <>
          <clipPath id={clip}>
            <rect width={width} height={limitY} />
          </clipPath>
          <path className="stack-excess" d={stackArea} clipPath={`url(#${clip})`} />
          <path className="limit" d={`M0 ${limitY}H${width}`} />
        </>
      )}
      <path className="heap-line" d={heapLine} />
      {marks.map(({ step, x, kind, isLabelled }) => (
        <g key={step} className="event" data-tone={STEP_KINDS[kind].tone}>
          <circle cx={x} cy={BASELINE} r={isLabelled ? 3 : 2.2} />
          {isLabelled && (
            <text x={x} y={BASELINE + 18}>
              {STEP_KINDS[kind].word}
            </text>
          )}
        </g>
      ))}
    </>
  );
});

/** The limit that matters: that of the thread which overflowed, or else the main thread's. */
function plottedLimit({ outcome }: RunSummary, mainStack: number): number {
  return outcome.kind === 'stack-overflow' ? outcome.limit : mainStack;
}
