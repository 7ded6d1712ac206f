struct Link {
    next: Option<Box<Link>>,
}

fn main() {
    let mut list = Link { next: None };
    for _ in 0..5_000 {
        list = Link { next: Some(Box::new(list)) };
    }
    println!("built");
}
