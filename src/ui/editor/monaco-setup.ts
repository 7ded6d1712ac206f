// Bundles the parts of Monaco that the page uses, and teaches it our colours and Rust's tokens.
import { loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker&inline';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import { PALETTES, type Theme } from '../../diagram';
import { type OpenLiteral, tokenizeLine } from './highlight';

export const LANGUAGE = 'rust';

export function editorTheme(theme: Theme): string {
  return `boxlens-${theme}`;
}

class LineState implements monaco.languages.IState {
  constructor(readonly open: OpenLiteral) {}

  clone(): LineState {
    return this;
  }

  equals(other: monaco.languages.IState): boolean {
    return other instanceof LineState && other.open === this.open;
  }
}

function registerRust(): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: [
      ['{', '}'],
      ['[', ']'],
      ['(', ')'],
    ],
    autoClosingPairs: ['{}', '[]', '()', '""'].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
  });
  monaco.languages.setTokensProvider(LANGUAGE, {
    getInitialState: () => new LineState(''),
    tokenize(line, state) {
      const { tokens, open } = tokenizeLine(line, state instanceof LineState ? state.open : '');
      return {
        tokens: tokens.map((token) => ({ startIndex: token.start, scopes: token.kind })),
        endState: new LineState(open),
      };
    },
  });
}

function defineTheme(theme: Theme): void {
  const palette = PALETTES[theme];
  const tokenColours = {
    plain: palette.ink,
    keyword: palette.keyword,
    type: palette.type,
    string: palette.string,
    number: palette.number,
    comment: palette.muted,
    macro: palette.stack,
  };
  monaco.editor.defineTheme(editorTheme(theme), {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(tokenColours).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': palette.surface,
      'editor.foreground': palette.ink,
      'editor.selectionBackground': `${palette.stackMid}99`,
      'editorLineNumber.foreground': palette.muted,
      'editorLineNumber.activeForeground': palette.ink,
      'editorError.foreground': palette.failure,
      'editorWidget.background': palette.surface,
      'editorHoverWidget.border': palette.outline,
      focusBorder: palette.stack,
    },
  });
}

// The worker is inlined because a sandboxed frame cannot start one from a URL.
self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
registerRust();
defineTheme('light');
defineTheme('dark');
loader.config({ monaco });
