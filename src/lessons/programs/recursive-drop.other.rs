struct Link {
    next: Option<Box<Link>>,
}

impl Drop for Link {
    fn drop(&mut self) {
        let mut rest = self.next.take();
        while let Some(mut link) = rest {
            rest = link.next.take();
        }
    }
}

fn main() {
    let mut list = Link { next: None };
    for _ in 0..5_000 {
        list = Link { next: Some(Box::new(list)) };
    }
    println!("built");
}
