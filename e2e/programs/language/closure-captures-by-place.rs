// What a closure captures decides its size, its kind and when things drop.
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
struct Pair {
    left: Noisy,
    right: Noisy,
    count: u64,
    big: [u8; 100],
}
fn pair(left: &'static str, right: &'static str) -> Pair {
    Pair { left: Noisy(left), right: Noisy(right), count: 0, big: [1; 100] }
}
fn call_once(f: impl FnOnce()) {
    f();
    println!("called");
}
fn repeat(mut f: impl FnMut() -> u64) -> u64 {
    f() + f()
}

fn main() {
    let mut p = pair("a", "b");
    let mut bump = || {
        p.count += 1;
        p.count
    };
    println!("{} {}", size_of_val(&bump), p.left.0);
    println!("{} {}", bump(), repeat(&mut bump));
    let copy = move || p.big[3] + p.count as u8;
    let again = copy;
    println!("{} {} {}", size_of_val(&copy), copy(), again());
    call_once(|| drop(p.right));

    let q = pair("c", "d");
    let by_pattern = || {
        let Pair { right, count, .. } = q;
        println!("{} {count}", right.0);
    };
    println!("{}", size_of_val(&by_pattern));
    by_pattern();

    let boxed = Box::new(pair("e", "f"));
    let through_box = || boxed.count + boxed.big[0] as u64;
    println!("{} {}", size_of_val(&through_box), through_box());
    let owns_box = move || boxed.count;
    println!("{}", size_of_val(&owns_box));
    drop(owns_box);

    let unused = Noisy("unused");
    let ignores = move || {
        let _ = unused;
    };
    println!("{}", size_of_val(&ignores));

    let (second, first) = (Noisy("second"), Noisy("first"));
    let order = move || {
        println!("{} {}", first.0.len(), second.0.len());
        let _keep = (&first, &second);
    };
    drop(order);

    let mut numbers = vec![1, 2];
    let target = &mut numbers;
    let mut outer = |n| {
        let mut inner = || target.push(n);
        inner();
        inner();
    };
    outer(3);
    let mut slot = Some(Noisy("slot"));
    let mut take = || match slot {
        Some(ref mut noisy) if noisy.0 == "slot" => *noisy = Noisy("replaced"),
        _ => slot = None,
    };
    take();
    take();
    let base = pair("g", "h");
    let update = || Pair { left: Noisy("i"), ..base };
    println!("{numbers:?} {}", size_of_val(&update));
    update();
    println!("end");
}
