// The compact view for someone else's page. It takes no focus and has no scrolling of its own.
import { lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { linkUrl } from '../../link';
import { currentView, useWorkspace } from '../../state/workspace';
import { CodeView } from '../editor/code-view';
import { LibrarySource } from '../editor/library-source';
import { ExternalLink } from '../external-link';
import { useSize } from '../hooks';
import { Diagram } from '../memory/diagram';
import { Inspector } from '../memory/inspector';
import { Output } from '../run/output';
import { SettingsSummary } from '../run/settings-summary';
import { StepSentence } from '../run/step-sentence';
import { Verdict } from '../run/verdict';
import { useStepShortcuts } from '../timeline/shortcuts';
import { Transport } from '../timeline/transport';
import { Logo } from './logo';
import { Notices } from './notices';
import '../styles/embed.css';

const CompareView = lazy(() => import('../compare/compare-view').then((module) => ({ default: module.CompareView })));

export function Embed(): ReactNode {
  const frame = useRef<HTMLElement>(null);
  const { height } = useSize(frame);
  const comparison = useWorkspace((state) => state.comparison);
  useStepShortcuts();
  useEffect(() => {
    // The height is no secret, and an embed cannot know its host's origin.
    if (height > 0) parent.postMessage({ type: 'boxlens:height', height: height + 1 }, '*');
  }, [height]);
  return (
    <main className="embed" ref={frame}>
      <div className="embed-card">
        <Notices />
        {comparison ? (
          <Suspense>
            <CompareView comparison={comparison} loadsEditor="on-demand" settings={<SettingsSummary />} />
          </Suspense>
        ) : (
          <SinglePane />
        )}
        <footer>
          <h1>
            <Logo />
            <span className="visually-hidden">Boxlens</span>
          </h1>
          {!comparison && <SettingsSummary />}
          <span className="spacer" />
          <OpenInBoxlens />
        </footer>
      </div>
    </main>
  );
}

/** The controls stand above the diagram, so they keep still while its height changes. */
function SinglePane(): ReactNode {
  return (
    <div className="embed-panes">
      <div>
        <CodeView loadsEditor="on-demand" fills={false} />
      </div>
      <div className="column">
        <Verdict openDetails={0} />
        <Transport />
        <StepSentence />
        <Diagram scrolls={false} />
        <Inspector />
        <LibrarySource />
        <Output />
      </div>
    </div>
  );
}

function OpenInBoxlens(): ReactNode {
  const { pane, comparison } = useWorkspace();
  useStore(pane, (state) => state.picture ?? state.run);
  useStore(comparison?.pane ?? pane, (state) => state.picture ?? state.run);
  return <ExternalLink href={linkUrl(location.href, currentView(true))}>Open in Boxlens</ExternalLink>;
}
