// Share: copies the link to this view, and offers it as an embed, as Markdown and as a picture.
import { Check, Copy, Download, Link } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { renderSvg } from '../../diagram';
import { embedHtml, linkUrl } from '../../link';
import { useTheme } from '../../state/theme';
import { currentView, useWorkspace } from '../../state/workspace';
import { usePane } from '../pane-context';
import { download } from './files';
import { PopoverButton } from './popover-button';

const PNG_SCALE = 2;

export function ShareButton(): ReactNode {
  const face = (
    <>
      <Link size={15} aria-hidden />
      <span className="wide-only">Share</span>
    </>
  );
  return (
    <PopoverButton title="Link, embed and picture" label="Share" face={face} align="end" isPrimary>
      <SharePanel />
    </PopoverButton>
  );
}

/** A bare iframe cannot size itself, so it gets room for the code and for a typical diagram. */
function embedHeight(source: string): number {
  return Math.min(404, 24 + 20 * source.trimEnd().split('\n').length) + 720;
}

function sharedTexts(): { link: string; embed: string; markdown: string } {
  const view = currentView(true);
  const link = linkUrl(location.href, view);
  const { source } = useWorkspace.getState().pane.getState();
  const fence = '`'.repeat(Math.max(2, ...(source.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return {
    link,
    embed: embedHtml(linkUrl(location.href, { ...view, embed: true }), { height: embedHeight(source) }),
    markdown: `${fence}rust\n${source.trimEnd()}\n${fence}\n\n[Step through it in Boxlens](${link})\n`,
  };
}

function SharePanel(): ReactNode {
  const [texts] = useState(sharedTexts);
  const picture = usePane((pane) => pane.picture);
  const theme = useTheme((state) => state.theme);
  const isEstimate = picture?.run.settings.profile === 'release';
  const svg = (): string =>
    picture ? renderSvg(picture.snapshot, { sentence: picture.sentence, theme, isEstimate }) : '';
  const name = `boxlens-step-${(picture?.snapshot.step.index ?? 0) + 1}`;
  return (
    <div className="share">
      <CopyField label="Link" text={texts.link} copiesAtOnce />
      <p className="small-print">It holds the code, the settings and this step. Nothing is uploaded.</p>
      <CopyField label="Embed HTML" text={texts.embed} />
      <CopyField label="Markdown" text={texts.markdown} />
      <div className="option-row">
        <b>This step as a picture</b>
        <div className="actions">
          <button
            type="button"
            className="button"
            disabled={!picture}
            onClick={() => download(`${name}.svg`, new Blob([svg()], { type: 'image/svg+xml' }))}
          >
            <Download size={14} aria-hidden /> SVG
          </button>
          <button
            type="button"
            className="button"
            disabled={!picture}
            onClick={() => downloadPng(`${name}.png`, svg())}
          >
            <Download size={14} aria-hidden /> PNG
          </button>
        </div>
      </div>
    </div>
  );
}

async function downloadPng(name: string, svg: string): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(name, await canvas.convertToBlob());
}

type CopyState = 'idle' | 'copied' | 'refused';

/** The clipboard is missing on plain HTTP, and a host page can forbid it. */
async function copy(text: string): Promise<CopyState> {
  try {
    await navigator.clipboard.writeText(text);
    return 'copied';
  } catch {
    return 'refused';
  }
}

function CopyField({ label, text, copiesAtOnce }: { label: string; text: string; copiesAtOnce?: boolean }): ReactNode {
  const [state, setState] = useState<CopyState>('idle');
  useEffect(() => {
    if (copiesAtOnce) void copy(text).then(setState);
  }, [copiesAtOnce, text]);
  const Field = text.includes('\n') ? 'textarea' : 'input';
  const Icon = state === 'copied' ? Check : Copy;
  return (
    <div className="copy-field">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: `Field` is one. */}
      <label>
        <b>{label}</b>
        <Field readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <button type="button" className="button" aria-live="polite" onClick={() => copy(text).then(setState)}>
        <Icon size={14} aria-hidden /> {state === 'copied' ? 'Copied' : 'Copy'}
      </button>
      {state === 'refused' && (
        <p className="small-print">The browser would not copy it. Select the text and copy it by hand.</p>
      )}
    </div>
  );
}
