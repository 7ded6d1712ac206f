// The next things to try after a verdict, one click each.
import type { ReactNode } from 'react';
import { formatSize } from '../../common/sizes';
import { startComparing } from '../../state/navigation';
import type { Run } from '../../state/pane-model';
import { useWorkspace } from '../../state/workspace';
import { ExternalLink } from '../external-link';
import { usePane, usePaneActions } from '../pane-context';
import { Prose } from '../prose';
import { useOfferedComparison } from './offered-comparison';

export function VerdictActions({ run }: { readonly run: Run }): ReactNode {
  const { replay, configure, keepGoing, goTo } = usePaneActions();
  const roomy = usePane((pane) => pane.advice?.roomySettings);
  const isAdviceAwaited = usePane((pane) => !pane.advice && run.summary.outcome.kind === 'stack-overflow');
  const isComparing = useWorkspace((state) => state.comparison !== undefined);
  const offer = useOfferedComparison();
  const { outcome, allocationFailures } = run.summary;
  const jump = (label: string, step: number | undefined): ReactNode =>
    step !== undefined && <Action label={label} run={() => goTo(step)} />;
  return (
    <div className="actions" data-awaited={isAdviceAwaited && !isComparing}>
      {offer && !isComparing && <Action label={offer.label} isPrimary run={() => startComparing(offer.request)} />}
      {roomy && !isComparing && (
        <Action label={`Replay with a ${formatSize(roomy.stack)} stack`} run={() => replay(roomy)} />
      )}
      {outcome.kind === 'compile-error' && outcome.canRunAnyway && (
        <Action label="Run it anyway" isPrimary run={() => configure({ runAnyway: true })} />
      )}
      {run.settings.runAnyway && (
        <Action label="Back to the compile error" run={() => configure({ runAnyway: false })} />
      )}
      {outcome.kind === 'ub' && jump('See where it was allocated', outcome.allocatedAt)}
      {outcome.kind === 'ub' && jump('See where it was freed', outcome.freedAt)}
      {jump('See the failed allocation', allocationFailures[0]?.step)}
      {outcome.kind === 'alloc-abort' && !offer && (
        <Action label="What if it unwound?" run={() => configure({ oom: 'panic' })} />
      )}
      {outcome.kind === 'limit' && outcome.canContinue && <Action label="Keep going" isPrimary run={keepGoing} />}
      {run.verdict.playgroundUrl && (
        <ExternalLink href={run.verdict.playgroundUrl}>Open in the Rust Playground</ExternalLink>
      )}
    </div>
  );
}

function Action({
  label,
  isPrimary,
  run,
}: {
  readonly label: string;
  readonly isPrimary?: boolean;
  run(): void;
}): ReactNode {
  return (
    <button type="button" className={isPrimary ? 'button primary' : 'button'} onClick={run}>
      <span>
        <Prose>{label}</Prose>
      </span>
    </button>
  );
}
