// What the target of a cast does and does not say about the type of its operand.
use std::any::type_name_of_val;

fn main() {
    let forward = std::hint::black_box(false);
    let step = (if forward { 1 } else { -1 }) as usize;
    let code = match forward {
        true => 300,
        false => 70_000,
    } as u8;
    let wide = 5i64;
    println!("{step} {code} {}", (if forward { 1 } else { wide }) as u8);

    let raw = Box::into_raw(Box::new(258));
    let bytes = raw as *mut u8;
    println!("{} {}", type_name_of_val(&raw), type_name_of_val(&bytes));
    drop(unsafe { Box::from_raw(raw) });

    let mut number = 7;
    let pointer = &mut number as *mut _;
    let address = pointer as *const u8 as usize;
    println!("{} {}", type_name_of_val(&pointer), address % 4);

    let list = [1, 2, 3];
    let later: *const u16 = list.as_ptr() as *const _;
    println!("{} {}", type_name_of_val(&list), later.is_null());
    println!("{:?} {}", &[1u8, 2] as &[_], (Box::new(|n: u8| n + 1) as Box<dyn Fn(u8) -> u8>)(1));
}
