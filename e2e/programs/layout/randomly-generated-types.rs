macro_rules! show {
    ($type:ty $(, $field:tt)*) => {
        let offsets: &[usize] = &[$(std::mem::offset_of!($type, $field)),*];
        let wrapped = (size_of::<Option<$type>>(), size_of::<Option<Option<$type>>>(), size_of::<Result<$type, u16>>());
        println!("{} {} {} {wrapped:?} {offsets:?}", stringify!($type), size_of::<$type>(), align_of::<$type>());
    };
}

struct G<A, B: ?Sized>(u8, A, u16, B);
enum T0 {
    V0(),
}
type T1 = T0;
type T2 = [u8; 0];
struct T3(std::ptr::NonNull<u8>, u8, &'static u8, Option<T1>, u32);
struct T4(std::cell::Cell<bool>);
enum T5 {
    V0(),
    V1(T2),
    V2(
        Option<T3>,
        G<Option<T2>, ([u8; 3], std::num::NonZeroI32)>,
        T3,
    ),
    V3(T1),
}
enum T6 {
    V0(),
    V1(),
}
struct T7(T2, f64, Option<T2>, std::convert::Infallible, &'static str);
enum T8 {
    V0(Box<u8>, [u8; 0]),
    V1(),
}
union T9 {
    f0: std::mem::ManuallyDrop<fn()>,
    f1: std::mem::ManuallyDrop<T6>,
    f2: std::mem::ManuallyDrop<([u8; 0], String)>,
}
type T10 = T7;
enum T11 {
    V0(u128, ()),
}
struct T12((), std::num::NonZeroU16, (Result<[*const [u8]; 3], T10>,));
enum T13 {
    V0(T5),
    V1(T7, Result<std::mem::MaybeUninit<u16>, u16>),
    V2(std::cmp::Ordering, bool, [u8; 0], u32),
    V3(),
}
#[repr(packed(2))]
struct T14(std::num::NonZeroU16, *const u8);
struct T15(std::ptr::NonNull<u8>);
union T16 {
    f0: std::mem::ManuallyDrop<T4>,
    f1: std::mem::ManuallyDrop<T5>,
}
struct T17([[u8; 3]; 2]);
enum T18 {
    V0(u32, String),
}
#[repr(align(8))]
union T19 {
    f0: std::mem::ManuallyDrop<Option<Option<u16>>>,
    f1: std::mem::ManuallyDrop<bool>,
}
union T20 {
    f0: std::mem::ManuallyDrop<i8>,
    f1: std::mem::ManuallyDrop<u128>,
    f2: std::mem::ManuallyDrop<G<std::time::Duration, bool>>,
}
struct T21(
    Box<[u8]>,
    std::cell::Cell<bool>,
    u32,
    Result<T15, char>,
    u128,
);
enum T22 {
    V0(Vec<u8>, T15, T13, std::num::NonZeroI32),
    V1(),
    V2(),
    V3(&'static str, T14),
    V4(
        bool,
        f32,
        G<(), Option<Option<[bool; 4]>>>,
        std::num::NonZeroU8,
    ),
}
enum T23 {
    V0(&'static str),
    V1(),
    V2(u8),
    V3(T14, Option<i8>),
    V4(std::num::NonZeroI32),
}
type T24 = T20;
union T25 {
    f0: std::mem::ManuallyDrop<Option<std::num::NonZeroU16>>,
}
enum T26 {
    V0(Option<T23>),
    V1(i32, String, &'static dyn Send),
}
enum T27 {
    V0(),
    V1(Option<std::ptr::NonNull<u8>>, f64, Vec<u8>, T20),
    V2(T23),
}
#[repr(align(8))]
union T28 {
    f0: std::mem::ManuallyDrop<i32>,
    f1: std::mem::ManuallyDrop<T21>,
}
#[repr(packed)]
struct T29(std::mem::MaybeUninit<u16>);
#[repr(C, packed(4))]
struct T30(T20);
enum T31 {
    V0(([u16; 2], String, T19)),
    V1(T21),
    V2(
        std::time::Duration,
        std::time::Duration,
        G<[bool; 4], char>,
        std::convert::Infallible,
    ),
    V3(T21, [T23; 3], std::rc::Rc<str>, T20),
}
enum T32 {
    V0(T31),
    V1(std::cell::Cell<bool>),
    V2(Option<*const dyn Send>, T22, T26),
    V3(Box<[u8]>, &'static str, f64, u16),
    V4(Option<f64>, Vec<u8>, T20),
}
enum T33 {
    V0((bool, T31)),
    V1(Result<&'static str, i8>),
    V2(Option<[&'static str; 3]>),
    V3(T23),
    V4(
        Option<std::num::NonZeroU8>,
        Option<std::rc::Rc<str>>,
        (f64,),
        [u8; 3],
    ),
}
struct T34(
    u8,
    std::convert::Infallible,
    std::cell::Cell<bool>,
    std::cell::Cell<bool>,
    Result<Option<char>, u16>,
);
#[repr(packed)]
struct T35((std::num::NonZeroI32, std::cell::Cell<bool>));
enum T36 {
    V0(
        std::mem::MaybeUninit<u16>,
        (Result<std::cell::Cell<bool>, T34>, T25),
    ),
    V1(
        Result<std::mem::MaybeUninit<u16>, Option<Vec<u8>>>,
        T24,
        Option<T26>,
        *const dyn Send,
    ),
    V2(
        Result<*const u8, u16>,
        (T31, (u128, String, T32)),
        Option<()>,
        T34,
    ),
    V3(),
}
struct T37(Box<[u8]>, T25, Option<&'static dyn Send>, &'static str, T30);
enum T38 {
    V0(T28),
    V1(),
    V2(Option<Box<[u8]>>),
    V3(),
}
enum T39 {
    V0(),
    V1(),
    V2(G<T34, f64>),
    V3(T35),
    V4(),
}
struct T40(Option<T35>, std::ptr::NonNull<u8>);
enum T41 {
    V0(std::rc::Rc<str>),
    V1(*const [u8], [bool; 4]),
}
enum T42 {
    V0(
        Result<Option<[fn(); 1]>, Result<T41, (*const [u8], bool, std::num::NonZeroU8)>>,
        std::num::NonZeroU8,
    ),
    V1(T30, Option<[u32; 0]>),
}
enum T43 {
    V0(std::num::NonZeroI32, T35, f32, [[bool; 4]; 2]),
    V1(T32, T34, Option<Option<[u16; 2]>>),
    V2(T34, T36, std::num::NonZeroU16),
    V3(),
    V4(),
}
type T44 = u64;
enum T45 {
    V0(i8, f64),
    V1(*const [u8], u8),
    V2(Option<T44>),
}
struct T46();
enum T47 {
    V0(),
    V1(f64),
    V2(
        std::mem::MaybeUninit<u16>,
        Option<G<T44, fn()>>,
        ([f32; 2], *const [u8], i32),
        T40,
    ),
}
type T48 = T41;
enum T49 {
    V0(),
    V1(T39),
    V2(*const u8, u32),
}
struct T50(*const u8, Option<(&'static str,)>, Result<u64, Box<u8>>, i8);
type T51 = i32;
struct T52(String, u32, T45, std::convert::Infallible);
enum T53 {
    V0(fn(), T42, Option<G<std::num::NonZeroU16, Vec<u8>>>),
    V1(T50),
    V2(*const dyn Send),
}
enum T54 {
    V0(*const [u8]),
    V1(Result<std::rc::Rc<str>, T46>),
}
struct T55(u128, T49, u128, u8, std::num::NonZeroI32);
#[repr(align(16))]
struct T56();
#[repr(i16)]
enum T57 {
    V0 = 255,
}
enum T58 {
    V0(
        [u8; 3],
        Result<G<std::rc::Rc<str>, std::cmp::Ordering>, *const [u8]>,
        *const dyn Send,
    ),
    V1(std::cmp::Ordering, u64, Option<T49>, std::num::NonZeroU16),
    V2(Box<u8>, std::num::NonZeroI32, u128, u32),
    V3((i8, char, [u32; 0]), Option<T50>, Box<[u8]>, [u8; 3]),
    V4(
        std::mem::MaybeUninit<u16>,
        Result<std::cmp::Ordering, Result<Option<Box<[u8]>>, T57>>,
    ),
}
#[repr(u16)]
enum T59 {
    V0(f64, Option<bool>),
    V1((T58, G<u16, Option<[u32; 0]>>, T49)),
}
#[repr(align(8))]
enum T60 {
    V0(i8, &'static dyn Send),
    V1([u16; 2]),
    V2(u64),
    V3(std::rc::Rc<str>),
    V4(u64),
}
struct T61(T57);
enum T62 {
    V0(
        Option<Option<[u32; 0]>>,
        [u8; 3],
        &'static dyn Send,
        Option<[[u16; 2]; 2]>,
    ),
    V1([u8; 0], [T53; 0], G<T54, i32>),
    V2(u32, std::time::Duration, T50),
}
enum T63 {
    V0(u16),
}
#[repr(i16)]
enum T64 {
    V0 = 256,
    V1 = 5,
}
#[repr(packed(2))]
struct T65(Option<std::cell::Cell<bool>>, i8, T62, *const [u8]);
#[repr(align(8))]
enum T66 {
    V0([u32; 0]),
    V1(String, Option<[u32; 0]>),
    V2(),
    V3([u8; 3], T61, Box<u8>, std::cmp::Ordering),
    V4(),
}
enum T67 {
    V0(),
    V1(G<T59, T63>),
    V2(),
    V3(G<Option<Box<u8>>, u64>, Option<std::time::Duration>),
}
#[repr(u8)]
enum T68 {
    V0 = 254,
    V1 = 2,
    V2 = 1,
    V3 = 200,
}
struct T69(fn());
enum T70 {
    V0(*const dyn Send),
    V1(
        (T61, std::time::Duration),
        [u8; 3],
        T60,
        G<i8, &'static dyn Send>,
    ),
}
#[repr(align(16))]
struct T71(T68, [u32; 2]);
struct T72(std::ptr::NonNull<u8>);
enum T73 {
    V0(bool, (Box<u8>,)),
    V1(),
    V2(
        u8,
        std::cmp::Ordering,
        [bool; 4],
        std::mem::MaybeUninit<u16>,
    ),
    V3(Option<std::num::NonZeroU16>),
}
enum T74 {
    V0((T66,)),
    V1(bool),
    V2(i32),
    V3(Box<u8>),
    V4(&'static u8),
}
struct T75(T74, T74, std::num::NonZeroU16, bool);
struct T76(
    T71,
    [Box<[u8]>; 3],
    std::num::NonZeroU16,
    Option<std::num::NonZeroU16>,
    G<[([u16; 2],); 1], u8>,
);
enum T77 {
    V0(Option<std::time::Duration>),
}
enum T78 {
    V0([u8; 3], [bool; 4], bool),
}
struct T79(String, &'static dyn Send, *const u8, char);
struct T80();
enum T81 {
    V0(T71, T77, T71),
}
enum T82 {
    V0(i32, Box<[u8]>, fn(), T78),
    V1(
        std::num::NonZeroI32,
        Option<Result<bool, std::num::NonZeroU16>>,
    ),
    V2(std::ptr::NonNull<u8>),
    V3(),
    V4(
        [(T71, &'static u8, (*const dyn Send,)); 0],
        *const dyn Send,
        (),
        T70,
    ),
}
enum T83 {
    V0 = 2,
    V1 = 255,
    V2 = 200,
}
#[repr(align(16))]
struct T84([*const dyn Send; 3], u8, std::num::NonZeroU8);
enum T85 {
    V0(Option<*const [u8]>, &'static u8, u64, G<i32, [u8; 0]>),
    V1(f32, u64, *const dyn Send),
    V2(T79),
    V3(),
}
#[repr(align(8))]
union T86 {
    f0: std::mem::ManuallyDrop<[bool; 4]>,
}
#[repr(packed(2))]
struct T87(*const u8);
#[repr(C)]
enum T88 {
    V0 = 1,
    V1 = 1000,
    V2 = -1,
}
enum T89 {
    V0(Option<String>),
}

fn main() {
    show!(T0);
    show!(T1);
    show!(T2);
    show!(T3, 0, 1, 2, 3, 4);
    show!(T4, 0);
    show!(T5);
    show!(T6);
    show!(T7, 0, 1, 2, 3, 4);
    show!(T8);
    show!(T9);
    show!(T10);
    show!(T11);
    show!(T12, 0, 1, 2);
    show!(T13);
    show!(T14, 0, 1);
    show!(T15, 0);
    show!(T16);
    show!(T17, 0);
    show!(T18);
    show!(T19);
    show!(T20);
    show!(T21, 0, 1, 2, 3, 4);
    show!(T22);
    show!(T23);
    show!(T24);
    show!(T25);
    show!(T26);
    show!(T27);
    show!(T28);
    show!(T29, 0);
    show!(T30, 0);
    show!(T31);
    show!(T32);
    show!(T33);
    show!(T34, 0, 1, 2, 3, 4);
    show!(T35, 0);
    show!(T36);
    show!(T37, 0, 1, 2, 3, 4);
    show!(T38);
    show!(T39);
    show!(T40, 0, 1);
    show!(T41);
    show!(T42);
    show!(T43);
    show!(T44);
    show!(T45);
    show!(T46);
    show!(T47);
    show!(T48);
    show!(T49);
    show!(T50, 0, 1, 2, 3);
    show!(T51);
    show!(T52, 0, 1, 2, 3);
    show!(T53);
    show!(T54);
    show!(T55, 0, 1, 2, 3, 4);
    show!(T56);
    show!(T57);
    show!(T58);
    show!(T59);
    show!(T60);
    show!(T61, 0);
    show!(T62);
    show!(T63);
    show!(T64);
    show!(T65, 0, 1, 2, 3);
    show!(T66);
    show!(T67);
    show!(T68);
    show!(T69, 0);
    show!(T70);
    show!(T71, 0, 1);
    show!(T72, 0);
    show!(T73);
    show!(T74);
    show!(T75, 0, 1, 2, 3);
    show!(T76, 0, 1, 2, 3, 4);
    show!(T77);
    show!(T78);
    show!(T79, 0, 1, 2, 3);
    show!(T80);
    show!(T81);
    show!(T82);
    show!(T83);
    show!(T84, 0, 1, 2);
    show!(T85);
    show!(T86);
    show!(T87, 0);
    show!(T88);
    show!(T89);
}
