// Which chains over a Vec's into_iter keep its block, and what happens to the capacity.
fn show<T>(label: &str, items: Vec<T>) {
    println!("{label}: {} of {}", items.len(), items.capacity());
}

fn source() -> Vec<u32> {
    (0..9).collect()
}

fn main() {
    show("same", source().into_iter().collect());
    show("skip", source().into_iter().skip(7).collect());
    show("take", source().into_iter().take(2).collect());
    show("rev", source().into_iter().rev().collect());
    show("enumerate", source().into_iter().enumerate().collect());
    show("zip", source().into_iter().zip(0u32..).map(|(a, b)| a + b).collect());
    show("narrow", source().into_iter().map(|n| n as u8).collect());
    show("filter_map", source().into_iter().filter_map(|n| n.checked_sub(5)).collect());
    show("result", source().into_iter().map(Ok::<u32, ()>).collect::<Result<_, _>>().unwrap());
    show("pairs", vec![[0u32; 3]; 3].into_iter().map(|n| [n[0], n[1]]).collect());
    show("strings", vec![String::from("a"), String::from("b")].into_iter().map(|s| s.len()).collect());
    let mut advanced = source().into_iter();
    advanced.next();
    show("advanced", advanced.collect());
    let mut nearly_done = source().into_iter();
    nearly_done.nth(6);
    show("nearly done", nearly_done.collect());
    show("flattened options", vec![Some(Box::new(1)), None].into_iter().flatten().collect());
}
