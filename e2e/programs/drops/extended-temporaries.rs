// Which temporaries of a let live as long as its variable.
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

struct W<'a>(&'a N, u32);
fn main() {
    {
        let _x = &N(1);
        print!("| ");
    }
    println!();
    {
        let _x = (&N(1), [&N(2)], N(3).v());
        print!("| ");
    }
    println!();
    {
        let _x = W(&N(1), N(2).v());
        print!("| ");
    }
    println!();
    {
        let _x = Some(&N(1));
        let _y = &N(2).0;
        print!("| ");
    }
    println!();
    {
        let _x = if N(0).ok() { &N(1) } else { &N(2) };
        print!("| ");
    }
    println!();
    {
        let _x = match N(0).v() {
            1 => &N(1),
            _ => {
                let _l = N(3);
                &N(2)
            }
        };
        print!("| ");
    }
    println!();
    {
        let ref _x = N(1);
        let (ref _a, _) = (N(2), N(3));
        let _ = N(4);
        let _ = &N(5);
        print!("| ");
    }
    println!();
    {
        let _x = &vec![N(1)][0];
        let _y: &[N] = &vec![N(2)];
        let _z = &*Box::new(N(3));
        print!("| ");
    }
    println!();
    {
        let _x = &N(1) as *const N;
        let _y: &dyn Send = &N(2);
        print!("| ");
    }
    println!();
    {
        let a = format_args!("{}", N(1).0);
        print!("{a} | ");
    }
    println!();
    {
        let _p = std::pin::pin!(N(1));
        print!("| ");
    }
    println!();
    {
        let v = {
            let _l = N(1);
            N(2).r().v()
        };
        print!("{v} ");
    }
    println!();
    {
        let Some(_a) = Some(N(N(1).v() + 1)) else {
            return;
        };
        print!("| ");
    }
    println!();
    'b: {
        let 0 = N(1).v() else {
            print!("else ");
            break 'b;
        };
    }
    println!();
    {
        while let 1 = N(2).v() {}
        if let 3 = N(3).v()
            && let b = N(4)
            && N(5).ok()
            && b.0 == 0
        {
        } else {
            print!("else ");
        }
    }
    println!();
    {
        let _b = N(1).ok() && N(2).ok() || N(3).ok();
        _ = N(4);
        let n = N(5);
        _ = n;
        print!("| ");
    }
    println!();
    {
        let _e: [N; 0] = [N(1); 0];
        let _o = [N(2); 1];
        print!("| ");
    }
    println!();
    for i in 0..2 {
        let _x = if i == 0 { &N(1) } else { &N(2) };
        let late;
        if i == 0 {
            late = N(3);
            late.v();
        }
    }
    println!();
}
