struct Marker;

fn main() {
    let marker = Box::new(Marker);
    let empty: Box<[u64; 0]> = Box::new([]);
    let units = vec![(); 1000];

    println!("{} bytes", size_of_val(&*marker));
    println!("{} elements", empty.len());
    println!("{} elements", units.len());
}
