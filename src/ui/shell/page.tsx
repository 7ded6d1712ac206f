// The full page: code on the left, memory on the right, or one above the other on a narrow screen.
import { type ReactNode, useEffect, useRef } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useWorkspace } from '../../state/workspace';
import { CompareView } from '../compare/compare-view';
import { CodeView } from '../editor/code-view';
import { LibrarySource } from '../editor/library-source';
import { useMediaQuery } from '../hooks';
import { Diagram } from '../memory/diagram';
import { Inspector } from '../memory/inspector';
import { Output } from '../run/output';
import { StepSentence } from '../run/step-sentence';
import { Verdict } from '../run/verdict';
import { useStepShortcuts } from '../timeline/shortcuts';
import { SteppingOptions } from '../timeline/stepping-options';
import { Transport } from '../timeline/transport';
import { useFileDrop } from './files';
import { Header } from './header';
import { LessonCard } from './lesson-card';
import { Notices } from './notices';
import { SettingsBar } from './settings-bar';
import '../styles/page.css';

export function Page(): ReactNode {
  const comparison = useWorkspace((state) => state.comparison);
  const isWide = useMediaQuery('(min-width: 900px) and (min-height: 540px)');
  const isDragging = useFileDrop();
  useStepShortcuts();
  const layout = isWide ? <SplitLayout /> : <ColumnLayout />;
  return (
    <div className="page" data-fixed={isWide && !comparison}>
      <Header />
      <main>
        <Notices />
        {comparison ? (
          <CompareView
            comparison={comparison}
            loadsEditor="soon"
            settings={<SettingsBar />}
            options={<SteppingOptions />}
          />
        ) : (
          layout
        )}
        {!comparison && (
          <Transport>
            <SteppingOptions />
          </Transport>
        )}
        {isDragging && <p className="drop-zone">Drop a .rs file to open it</p>}
      </main>
    </div>
  );
}

function SplitLayout(): ReactNode {
  const isTall = useMediaQuery('(min-height: 800px) and (min-width: 1200px)');
  return (
    <Group className="split">
      <Panel className="code-side" defaultSize="40%" minSize={300}>
        <LessonCard startsOpen />
        <CodeView loadsEditor="soon" fills />
        <LibrarySource />
        <Output />
      </Panel>
      <Separator className="splitter" aria-label="Width of the code" />
      <Panel className="memory-side" minSize={380}>
        <Verdict openDetails={isTall ? 1 : 0} />
        <StepSentence />
        <Diagram scrolls />
        <Inspector />
      </Panel>
    </Group>
  );
}

/** On a phone the picture starts below the fold, where a step would seem to do nothing. */
function showPicture(column: HTMLElement | null): void {
  const top = column?.querySelector('.diagram')?.getBoundingClientRect().top ?? 0;
  if (top > innerHeight * 0.6) column?.querySelector('.code-view')?.scrollIntoView();
}

function ColumnLayout(): ReactNode {
  const column = useRef<HTMLDivElement>(null);
  const pane = useWorkspace((state) => state.pane);
  useEffect(
    () =>
      pane.subscribe(
        (now, before) => now.run === before.run && now.stepIndex !== before.stepIndex && showPicture(column.current),
      ),
    [pane],
  );
  return (
    <div className="column" ref={column}>
      <LessonCard startsOpen={false} />
      <Verdict openDetails={0} />
      <CodeView loadsEditor="soon" fills={false} />
      <LibrarySource />
      <StepSentence />
      <Diagram scrolls={false} />
      <Inspector />
      <Output />
    </div>
  );
}
