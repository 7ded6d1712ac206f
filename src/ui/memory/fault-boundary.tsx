// Contains a fault in drawing a run, so that the code and the rest of the page stay usable.
import { Component, type ReactNode } from 'react';

interface Props {
  /** When this changes, drawing is tried again. */
  readonly subject: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly subject?: unknown;
  readonly message?: string;
}

export class FaultBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: String(error) };
  }

  static getDerivedStateFromProps({ subject }: Props, state: State): State | null {
    return subject === state.subject ? null : { subject, message: undefined };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <p role="alert">Boxlens could not draw this step. That is our fault, not your code’s: {this.state.message}</p>
    );
  }
}
