// Tells the views inside a pane which store is theirs.
import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import type { Pane } from '../state/pane';
import type { PaneActions, PaneState } from '../state/pane-model';
import { useWorkspace } from '../state/workspace';

export const PaneContext = createContext<Pane>(useWorkspace.getState().pane);

export function usePane<Slice>(select: (state: PaneState) => Slice): Slice {
  return useStore(useContext(PaneContext), select);
}

/** The pane's actions, which never change. */
export function usePaneActions(): PaneActions {
  return useContext(PaneContext).getState();
}

export function useIsSecondPane(): boolean {
  return useContext(PaneContext) !== useWorkspace((state) => state.pane);
}

/** An accessible name that stays unique when two panes are side by side. */
export function usePaneName(name: string): string {
  return useIsSecondPane() ? `${name} of B` : name;
}
