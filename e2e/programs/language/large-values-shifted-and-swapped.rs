// Large values keep their bytes through overlapping copies, swaps, repeats and enum moves.
#[derive(Clone, Copy, PartialEq)]
struct Row {
    id: u16,
    cells: [u8; 5001],
}

enum Slot {
    Empty,
    Full(u8, Row),
}

fn stamp(mut row: Row, id: u16) -> Row {
    row.id = id;
    row.cells[id as usize * 700] = id as u8;
    row
}

fn main() {
    let blank = Row { id: 0, cells: [9; 5001] };
    let mut rows = vec![blank; 6];
    for id in 0..6 {
        rows[id] = stamp(rows[id], id as u16);
    }
    rows.swap(0, 5);
    rows.insert(2, blank);
    rows.rotate_left(3);
    rows.remove(1);
    for row in &rows {
        println!("{} {:?} {}", row.id, row.cells.iter().position(|&cell| cell != 9), *row == blank);
    }
    let mut slots = [Slot::Empty, Slot::Full(7, rows[0])];
    for _ in 0..3 {
        let [first, second] = &mut slots;
        std::mem::swap(first, second);
    }
    if let Slot::Full(tag, row) = std::mem::replace(&mut slots[0], Slot::Empty) {
        println!("{tag} {}", row.id);
    }
    let mut stripes = vec![[1u8, 2, 3]; 100_000].concat();
    stripes.copy_within(1.., 0);
    stripes[4095] = 0;
    println!("{:?} {:?}", &stripes[4093..4099], &stripes[299_996..]);
}
