//! The traits of `()`, of tuples with up to twelve fields, and of function pointers.

use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::marker::FnPtr;
use crate::ptr::code_address;

macro_rules! tuple {
    ($($index:tt $T:ident)*) => {
        impl<$($T: PartialEq),*> PartialEq for ($($T,)*) {
            fn eq(&self, other: &Self) -> bool {
                $(self.$index == other.$index &&)* true
            }
        }

        impl<$($T: Eq),*> Eq for ($($T,)*) {}

        impl<$($T: PartialOrd),*> PartialOrd for ($($T,)*) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match $T::partial_cmp(&self.$index, &other.$index) {
                    Some(Ordering::Equal) => {}
                    decided => return decided,
                })*
                Some(Ordering::Equal)
            }
        }

        impl<$($T: Ord),*> Ord for ($($T,)*) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $T::cmp(&self.$index, &other.$index) {
                    Ordering::Equal => {}
                    decided => return decided,
                })*
                Ordering::Equal
            }
        }

        impl<$($T: Default),*> Default for ($($T,)*) {
            fn default() -> Self {
                ($($T::default(),)*)
            }
        }

        impl<$($T: Hash),*> Hash for ($($T,)*) {
            fn hash<State: Hasher>(&self, state: &mut State) {
                $($T::hash(&self.$index, state);)*
            }
        }

        impl<$($T: fmt::Debug),*> fmt::Debug for ($($T,)*) {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                debug_fields(&[$(&self.$index),*], f)
            }
        }
    };
}

fn debug_fields(mut fields: &[&dyn fmt::Debug], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if let [] = fields {
        return f.pad("()");
    }
    let mut tuple = f.debug_tuple("");
    while let [field, rest @ ..] = fields {
        tuple.field(*field);
        fields = rest;
    }
    tuple.finish()
}

#[boxlens::impls(tuple)]
tuple!();
#[boxlens::impls(tuple)]
tuple!(0 A);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F 6 G);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K);
#[boxlens::impls(tuple)]
tuple!(0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);

macro_rules! array_conversions {
    ($len:literal: $($field:ident $T:ident)*) => {
        impl<T> From<[T; $len]> for ($($T,)*) {
            fn from([$($field),*]: [T; $len]) -> Self {
                ($($field,)*)
            }
        }

        impl<T> From<($($T,)*)> for [T; $len] {
            fn from(($($field,)*): ($($T,)*)) -> Self {
                [$($field),*]
            }
        }
    };
}

#[boxlens::impls(tuple, array)]
array_conversions!(2: a T b T);
#[boxlens::impls(tuple, array)]
array_conversions!(3: a T b T c T);
#[boxlens::impls(tuple, array)]
array_conversions!(4: a T b T c T d T);

impl<F: FnPtr> Eq for F {}

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, other: &F) -> bool {
        code_address(self) == code_address(other)
    }
}

impl<F: FnPtr> fmt::Pointer for F {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&code_address(self), f)
    }
}

impl<F: FnPtr> fmt::Debug for F {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&code_address(self), f)
    }
}
