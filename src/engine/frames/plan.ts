// What the machine executes for one function, and what its frame costs on a real stack.
import type { BlockId, Body, LocalId } from '../ir';
import type { Span } from '../source/span';
import type { Instance, Ty } from '../types';

export interface FramePlan {
  /** Monomorphic, with drops elaborated: every `drop` that is reached must be run. */
  readonly body: Body;
  /** Bytes reserved on entry, the return address included. A multiple of 16, and 0 for a function that counts as inlined. */
  readonly size: number;
  /** Where each of the body's locals lives. The machine gives every local storage; only `slots` take stack. */
  readonly homes: readonly Home[];
  /** In order of offset. What they leave of `size` is the return address, saved registers and padding. */
  readonly slots: readonly Slot[];
  /**
   * Debug only: calls to `#[inline(always)]` functions whose slots are part of this frame. The callee still runs
   * as a frame of its own, but it starts at the given offset within this one and reserves nothing.
   */
  readonly mergedCalls: ReadonlyMap<BlockId, number>;
  /** Release only: what became of each large value. */
  readonly notes: readonly CopyNote[];
}

export type Home =
  /** Release slots whose lives do not overlap can have the same offset. */
  | { readonly kind: 'slot'; readonly offset: number }
  /** In the caller's memory: a parameter passed by address, or a result written to the caller's destination. */
  | { readonly kind: 'caller' }
  /** Takes no stack: it has no bytes, stays in registers, or is never used. */
  | { readonly kind: 'none' }
  /** Release only: a large value that is never in memory here. What is moved out of it is built at its destination. */
  | { readonly kind: 'elided' }
  /** rustc gives it no slot apart from that of `local`, so a move between the two copies nothing. */
  | { readonly kind: 'merged'; readonly local: LocalId };

/** Offsets count up from the frame's lowest address. */
export type Slot = { readonly offset: number; readonly size: number; readonly span: Span } & (
  | { readonly kind: 'local'; readonly local: LocalId; readonly ty: Ty }
  /** A temporary that the real standard library has here and ours lacks. */
  | { readonly kind: 'library-copy'; readonly ty: Ty; readonly owner: Instance }
  /** The whole frame of a merged call. `span` is the call. */
  | { readonly kind: 'merged-call'; readonly callee: Instance; readonly plan: FramePlan }
);

/** Why a large value that has a slot in a debug build has none in release. */
export type RemovalReason = 'built-in-place' | 'filled-in-place' | 'never-read' | 'shares-slot';

/** Why a large value still has a slot in release. */
export type RetentionReason =
  /** It is built before its destination is allocated, by code whose effects cannot be moved. */
  | 'built-before-allocation'
  /** Its fill is not one repeated byte, so it is a loop that stays on the stack. */
  | 'fill-loop'
  | 'address-escapes'
  | 'not-inlined'
  /** The function works on it where it is. */
  | 'used-in-place';

export type CopyNote = { readonly span: Span; readonly ty: Ty; readonly size: number } & (
  | { readonly fate: 'removed'; readonly reason: RemovalReason }
  | { readonly fate: 'kept'; readonly reason: RetentionReason; readonly local: LocalId }
);
