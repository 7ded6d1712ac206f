// The Rust programs that the benchmark runs, by size.

export const rawPointerLoop = (length) => `fn main() {
    let mut boxed = Box::<[u32; ${length}]>::new_uninit();
    let first = boxed.as_mut_ptr() as *mut u32;
    for index in 0..${length} {
        unsafe { first.add(index).write(index as u32) };
    }
    let boxed = unsafe { boxed.assume_init() };
    println!("{}", boxed[${length} - 1]);
}`;

export const boxMoveAndClone = (bytes) => `fn main() {
    let boxed = Box::new([7u8; ${bytes}]);
    let moved = boxed;
    let cloned = moved.clone();
    println!("{}", moved[0] + cloned[${bytes} - 1]);
}`;

export const countingLoop = (iterations) => `fn main() {
    let mut count = 0u64;
    while count < ${iterations} {
        count += 1;
    }
    println!("{count}");
}`;

export const manyBoxes = (count) => `fn main() {
    let mut boxes = Vec::new();
    for value in 0..${count} {
        boxes.push(Box::new(value));
    }
    println!("{}", boxes.len());
}`;

export function manyLines(count) {
  const line = (_, index) => `    let v${index + 1} = Box::new(*v${index} + 1);`;
  return `fn main() {\n    let v0 = Box::new(0);\n${Array.from({ length: count }, line).join('\n')}\n}`;
}
