// When the library clones and drops the values that pass through it.
use std::mem;
use std::panic::catch_unwind;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Default)]
struct Loud(u8);

impl Clone for Loud {
    fn clone(&self) -> Loud {
        print!("clone{} ", self.0);
        Loud(self.0 + 10)
    }
}

impl Drop for Loud {
    fn drop(&mut self) {
        print!("drop{} ", self.0)
    }
}

fn three() -> [Loud; 3] {
    [Loud(1), Loud(2), Loud(3)]
}

macro_rules! cases {
    ($($case:expr;)*) => {
        $({ let _result = $case; print!("| "); } println!();)*
    };
}

fn main() {
    cases! {
        three().into_iter().nth(1);
        three().into_iter().last();
        three().into_iter().count();
        three().into_iter().max();
        three().into_iter().min_by_key(|value| value.0 % 2);
        three().into_iter().rev().skip(1).next();
        three().into_iter().step_by(2).collect::<Vec<_>>();
        three().into_iter().zip([Loud(4)]).collect::<Vec<_>>();
        three().into_iter().take_while(|value| value.0 < 2).count();
        three().into_iter().chain([Loud(4)]).find(|value| value.0 == 2);
        three().into_iter().map(|value| if value.0 == 2 { Err(value) } else { Ok(value) }).collect::<Result<Vec<_>, _>>();
        three().iter().cloned().nth(1);
        three().iter().cloned().last();
        three().clone();
        three().fill(Loud(4));
        three().clone_from(&three());
        three().map(|value| value.0);
        catch_unwind(|| three().map(|value| if value.0 == 2 { panic!() } else { Loud(value.0 + 4) })).is_ok();
        catch_unwind(|| std::array::from_fn::<_, 3, _>(|index| Loud(2 / (2 - index as u8)))).is_ok();
        std::iter::repeat(Loud(1)).take(2).collect::<Vec<_>>();
        std::iter::repeat_n(Loud(1), 2).collect::<Vec<_>>();
        Some(Loud(1)).unwrap_or(Loud(2));
        Some(Loud(1)).and(Some(Loud(2)));
        Some(Loud(1)).xor(Some(Loud(2)));
        Some(Loud(1)).zip(None::<Loud>);
        Some(Loud(1)).filter(|_| false);
        Some(Loud(1)).map_or(Loud(2), |_| Loud(3));
        Some(Loud(1)).get_or_insert(Loud(2)).0;
        Some(Loud(1)).insert(Loud(2)).0;
        Ok::<_, Loud>(Loud(1)).and(Err::<Loud, _>(Loud(2)));
        Err::<Loud, _>(Loud(1)).unwrap_or(Loud(2));
        Loud(1).max(Loud(2));
        Loud(5).clamp(Loud(1), Loud(2));
        mem::take(&mut three());
        std::cell::Cell::new(Loud(1)).set(Loud(2));
        std::cell::OnceCell::from(Loud(1)).set(Loud(2));
    }
}
