// What has been evaluated so far is dropped when an expression panics or jumps away.
struct N(u32);
impl Drop for N {
    fn drop(&mut self) {
        print!("d{} ", self.0);
    }
}
impl N {
    fn r(&self) -> &N {
        self
    }
    fn v(&self) -> u32 {
        self.0
    }
    fn ok(&self) -> bool {
        true
    }
}

struct Bomb(u32);
impl Drop for Bomb {
    fn drop(&mut self) {
        print!("boom{} ", self.0);
        panic!("bomb")
    }
}
fn fail() -> N {
    panic!("fail")
}
fn three(_: N, _: &N, _: N) {}
fn run(f: fn()) {
    let _ = std::panic::catch_unwind(f);
    println!();
}
fn early() -> Option<()> {
    three(N(1), &N(2), None?);
    Some(())
}
struct P {
    a: N,
    b: Bomb,
    c: N,
    d: N,
}
fn main() {
    run(|| three(N(1), &N(2), fail()));
    run(|| {
        early();
    });
    run(|| {
        let _t = (N(1), [N(2), N(3)], Box::new(N(4)), fail());
    });
    run(|| {
        let _v = vec![N(1), N(2), fail()];
    });
    run(|| {
        let _a = (N(1), Bomb(2), N(3));
    });
    run(|| {
        let _a = vec![(N(1), None), (N(2), Some(Bomb(3))), (N(4), None)];
    });
    run(|| {
        let p = P {
            a: N(1),
            b: Bomb(2),
            c: N(3),
            d: N(4),
        };
        drop(p.c);
    });
    run(|| {
        let mut s = (Some(Bomb(1)), N(2));
        s = (None, N(3));
        print!("{}", s.1.0);
    });
    run(|| {
        let b = Box::new((N(1), N(2)));
        let a = b.0;
        let _k = fail();
        drop(a);
    });
    run(|| {
        let mut b = Box::new(N(1));
        drop(*b);
        *b = N(2);
        print!("| ");
    });
    run(|| {
        let mut a = [N(1)];
        a[std::hint::black_box(3)] = N(2);
    });
    run(|| {
        let a = N(1);
        let b = N(2);
        let c = move || {
            let _k = (a, fail(), b);
        };
        c();
    });
    run(|| {
        let mut o: Option<N> = None;
        match o {
            Some(n) => drop(n),
            None => {
                o.replace(N(1));
            }
        }
        print!("| ");
    });
    run(|| {
        let r: Result<N, N> = Err(N(1));
        if let Ok(n) = r {
            drop(n)
        }
        print!("| ");
    });
    run(|| {
        let mut n = N(0);
        for i in 1..4 {
            if i == 2 {
                drop(n);
                n = N(9);
                continue;
            }
            n = N(i);
        }
    });
    run(|| {
        let x = 'a: loop {
            let _l = N(1);
            loop {
                let _m = N(2);
                break 'a N(N(3).v() + 1);
            }
        };
        print!("{} ", x.0);
    });
    run(|| {
        let (mut a, mut b) = (N(1), N(2));
        (a, b) = (b, a);
        print!("{}{} ", a.0, b.0);
        (a, _) = (N(3), N(4));
        print!("{} ", a.0);
    });
    run(|| {
        struct S {
            a: N,
            b: N,
            c: N,
        }
        let s = S {
            b: N(5),
            ..S {
                a: N(1),
                b: N(2),
                c: N(3),
            }
        };
        print!("| {}{}{} ", s.a.0, s.b.0, s.c.0);
    });
    run(|| {
        let f: Box<dyn FnOnce(N) -> u32> = {
            let k = N(1);
            Box::new(move |n| k.v() + n.0)
        };
        print!("{} ", f(N(2)));
    });
}
