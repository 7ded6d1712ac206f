// What to do about an ownership error, which depends on the type that is involved.
import { libraryName } from '../checks';
import { type Ty, typeName } from '../types';

/** For a use of `name`, whose value of type `ty` has been moved. */
export function adviceAfterMove(name: string, ty: Ty): string {
  if (ty.kind === 'closure') {
    return ty.closure.kind === 'FnOnce'
      ? 'This closure gives away something that it captured, so it can be called only once.'
      : `This closure is not \`Copy\`, because what it captured is not. Lend it with \`&\` or \`&mut\` instead.`;
  }
  if (ty.kind === 'ref') return 'A `&mut` is not `Copy`. Reborrow it with `&mut *` to keep the original.';
  const library = libraryName(ty);
  if (library === 'Rc' || library === 'Arc')
    return `Move a handle made with \`${library}::clone\` instead. It shares the same value.`;
  const remedy = library === 'Option' || library === 'Result' ? 'with `&` or `.as_ref()`,' : 'with `&`';
  return `\`${typeName(ty)}\` is not \`Copy\`, so a move leaves ${name} empty. Borrow it ${remedy} or clone it instead.`;
}

/** For a move of a `ty` out of a place that must stay full, behind `pointer` or lent by `lender`. */
export function adviceForStuckValue(ty: Ty, pointer: Ty, lender: Ty | undefined): string {
  const problem = `\`${typeName(ty)}\` is not \`Copy\`.`;
  if (pointer.kind === 'ptr') return `${problem} Borrow it with \`&\`, or move it out with the pointer's \`read\`.`;
  if (libraryName(ty) === 'Option')
    return `${problem} Look inside with \`.as_ref()\` or \`.as_mut()\`, or leave \`None\` behind with \`.take()\`.`;
  const name = libraryName(lender);
  if (name === 'Vec') return `${problem} Borrow it with \`&\`, clone it, or take it out with \`remove\`.`;
  if (name === 'Rc' || name === 'Arc')
    return `${problem} Borrow it, clone it, or use \`${name}::try_unwrap\` if this is the last handle.`;
  return `${problem} Borrow it with \`&\`, clone it, or swap something in with \`std::mem::replace\`.`;
}

/** For a change to a place behind a read-only `pointer`, which `lender` may have lent. */
export function adviceForReadOnly(pointer: Ty, lender: Ty | undefined): string {
  if (pointer.kind === 'ptr') return 'Use a `*mut` pointer, made from a mutable place.';
  if (!lender) return 'Borrow with `&mut` instead, or with a method such as `iter_mut`, `get_mut` or `as_mut`.';
  switch (libraryName(lender)) {
    case '':
      return `Implement \`DerefMut\` or \`IndexMut\` for \`${typeName(lender)}\`.`;
    case 'Rc':
      return 'An `Rc` may be shared, so it only lets you read. Put the value in a `RefCell` or a `Cell`.';
    case 'Arc':
      return 'An `Arc` may be shared, so it only lets you read. Put the value in a `Mutex` or an atomic.';
    case 'Ref':
      return 'Call `borrow_mut` instead of `borrow`.';
    case 'HashMap':
    case 'BTreeMap':
      return 'Indexing a map only reads. Use `insert`, `get_mut` or `entry`.';
    case 'Pin':
      return 'A pinned value that is not `Unpin` gives out no `&mut`, since that would let it be moved.';
    default:
      return 'Shared data can be changed only through a `Cell`, `RefCell`, `Mutex` or atomic.';
  }
}
