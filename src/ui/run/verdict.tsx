// How the run ended, in plain words, and what can be done about it.
import { CircleCheck, Info, LoaderCircle, type LucideIcon, OctagonAlert, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatCount } from '../../common/sizes';
import type { Verdict as VerdictWords } from '../../explain/model';
import type { Run } from '../../state/pane-model';
import { usePane, usePaneName } from '../pane-context';
import { Prose } from '../prose';
import { ProblemList } from './problem-list';
import { VerdictActions } from './verdict-actions';

const LOOKS: Readonly<Record<VerdictWords['tone'], { readonly icon: LucideIcon; readonly tone: string }>> = {
  success: { icon: CircleCheck, tone: 'heap' },
  failure: { icon: OctagonAlert, tone: 'failure' },
  warning: { icon: TriangleAlert, tone: 'moving' },
  neutral: { icon: Info, tone: 'plain' },
};

interface Props {
  /** How many further sentences show before the reader asks for the rest. */
  readonly openDetails: number;
}

export function Verdict({ openDetails }: Props): ReactNode {
  const run = usePane((pane) => (pane.progress === undefined ? pane.run : undefined));
  const { icon: Icon, tone } = run ? LOOKS[run.verdict.tone] : { icon: LoaderCircle, tone: 'plain' };
  return (
    <div className="verdict" data-tone={tone} role="status" aria-label={usePaneName('Verdict')} aria-busy={!run}>
      <Icon className={run ? undefined : 'spinning'} size={20} aria-hidden />
      {run ? <Outcome run={run} openDetails={openDetails} /> : <Progress />}
    </div>
  );
}

function Progress(): ReactNode {
  const steps = usePane((pane) => pane.progress);
  return (
    <div className="verdict-body">
      <p className="headline">Running…</p>
      <p className="summary">
        {steps === undefined ? '\u00a0' : `${formatCount(steps)} steps so far. An edit cancels the run.`}
      </p>
    </div>
  );
}

function Outcome({ run, openDetails }: { readonly run: Run } & Props): ReactNode {
  const tips = usePane((pane) => pane.advice?.tips);
  const [isExpanded, setExpanded] = useState(false);
  const { verdict, summary } = run;
  const problems = summary.outcome.kind === 'compile-error' ? summary.outcome.problems : undefined;
  const sentences = [...new Set([...verdict.details, ...(tips ?? [])])];
  const shown = isExpanded ? sentences : sentences.slice(0, openDetails);
  return (
    <div className="verdict-body">
      <p className="headline">
        <Prose>{verdict.headline}</Prose>
      </p>
      {problems ? (
        <ProblemList problems={problems} source={run.source} />
      ) : (
        <p className="summary">
          <Prose>{verdict.summary}</Prose>{' '}
          {sentences.length > openDetails && (
            <button type="button" className="link" aria-expanded={isExpanded} onClick={() => setExpanded(!isExpanded)}>
              {isExpanded ? 'Less' : 'More'}
            </button>
          )}
        </p>
      )}
      {!problems && shown.length > 0 && (
        <ul className="details">
          {shown.map((sentence) => (
            <li key={sentence}>
              <Prose>{sentence}</Prose>
            </li>
          ))}
        </ul>
      )}
      <VerdictActions run={run} />
    </div>
  );
}
