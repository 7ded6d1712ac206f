// Values of no bytes can be as many as usize::MAX, and still keep their alignment.
#[repr(align(256))]
struct Marker;

fn main() {
    let units = [(); usize::MAX];
    println!("{} {}", units[..].len(), units.iter().rev().len());
    let marker = Marker;
    println!("{}", &raw const marker as usize % 256);
}
