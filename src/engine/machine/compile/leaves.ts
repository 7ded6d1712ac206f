// Which functions can run inside their caller's frame: small, unobserved ones that nothing can tell have run.
import type { FramePlan } from '../../frames';
import { calleeOf, type Terminator } from '../../ir';
import type { Definition } from '../../resolve/definitions';
import type { Instance } from '../../types';
import { planStorage, RED_ZONE_SIZE } from './storage';

const BLOCK_LIMIT = 24;
const DEPTH_LIMIT = 6;
/** A leaf's modelled frame is left out of the stack's figures, so it must be too small to matter. */
const FRAME_LIMIT = 192;

/** Those that report no event, call nothing, and read each argument before they write. */
const LEAF_INTRINSICS = new Set(
  `size_of align_of size_of_val align_of_val needs_drop same_type has_trivial_clone is_primitive discriminant_value
   transmute forget black_box read write copy copy_nonoverlapping swap compare_bytes assert_initialized
   offset offset_add wrapping_offset offset_from metadata from_raw_parts cast float_unary float_binary
   wrapping_add wrapping_sub wrapping_mul wrapping_shl wrapping_shr saturating_add saturating_sub saturating_mul
   add_with_overflow sub_with_overflow mul_with_overflow count_ones leading_zeros trailing_zeros rotate_left rotate_right`.split(
    /\s+/,
  ),
);

export function isLeafIntrinsic({ name, isUser }: Definition): boolean {
  return !isUser && LEAF_INTRINSICS.has(name);
}

export class Leaves {
  /** For each leaf, the bytes of locals that it and its own callees need. */
  private readonly needs = new WeakMap<Instance, number>();

  /** `planOf` gives nothing for a function that must have a frame of its own. */
  constructor(private readonly planOf: (instance: Instance) => FramePlan | undefined) {}

  /** The plan of a function, if it is a leaf. */
  get(instance: Instance): FramePlan | undefined {
    return this.need(instance, 0) <= RED_ZONE_SIZE ? this.planOf(instance) : undefined;
  }

  private need(instance: Instance, depth: number): number {
    if (instance.kind === 'intrinsic') return isLeafIntrinsic(instance.definition) ? 0 : Number.POSITIVE_INFINITY;
    if (instance.kind === 'virtual' || depth > DEPTH_LIMIT) return Number.POSITIVE_INFINITY;
    let need = this.needs.get(instance);
    if (need === undefined) {
      this.needs.set(instance, Number.POSITIVE_INFINITY);
      need = this.measure(instance, depth);
      this.needs.set(instance, need);
    }
    return need;
  }

  private measure(instance: Instance, depth: number): number {
    const plan = this.planOf(instance);
    if (!plan || plan.size > FRAME_LIMIT || plan.body.blocks.length > BLOCK_LIMIT) return Number.POSITIVE_INFINITY;
    const { blocks } = plan.body;
    const { size, locals } = planStorage(plan.body);
    const hasCleanup = blocks.some(({ isCleanup, terminator }) => isCleanup || terminator.kind === 'drop');
    if (hasCleanup || locals.some(({ kind }) => kind !== 'inline')) return Number.POSITIVE_INFINITY;
    let most = 0;
    for (let block = 0; block < blocks.length && size + most <= RED_ZONE_SIZE; block++) {
      most = Math.max(most, this.needOfCall(blocks[block].terminator, depth));
    }
    return size + most;
  }

  /** A call that never returns, such as a panic, gets a real frame. */
  private needOfCall(terminator: Terminator, depth: number): number {
    if (terminator.kind !== 'call' || terminator.target === undefined) return 0;
    const callee = calleeOf(terminator);
    return callee ? this.need(callee, depth + 1) : Number.POSITIVE_INFINITY;
  }
}
