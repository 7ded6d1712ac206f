use std::fmt;
use std::ops::{Index, IndexMut};
use std::str::FromStr;

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
#[repr(u8)]
enum Cell {
    #[default]
    Dead = b'.',
    Alive = b'#',
}

impl TryFrom<char> for Cell {
    type Error = String;
    fn try_from(c: char) -> Result<Self, Self::Error> {
        Ok(match c {
            '.' => Self::Dead,
            '#' => Self::Alive,
            other => Err(format!("bad cell {other:?}"))?,
        })
    }
}

#[derive(Clone, PartialEq)]
struct Grid<T> {
    width: usize,
    cells: Box<[T]>,
}

impl<T> Index<(usize, usize)> for Grid<T> {
    type Output = T;
    fn index(&self, (x, y): (usize, usize)) -> &T {
        &self.cells[y * self.width + x]
    }
}
impl<T> IndexMut<(usize, usize)> for Grid<T> {
    fn index_mut(&mut self, (x, y): (usize, usize)) -> &mut T {
        &mut self.cells[y * self.width + x]
    }
}

impl<T> Grid<T> {
    fn rows(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator {
        self.cells.chunks(self.width)
    }
    fn neighbours(&self, x: usize, y: usize) -> impl Iterator<Item = &T> {
        (-1..=1).flat_map(|dy| (-1..=1).map(move |dx| (dx, dy))).filter(|&step| step != (0, 0)).filter_map(
            move |(dx, dy)| {
                let (x, y) = (x.checked_add_signed(dx)?, y.checked_add_signed(dy)?);
                self.rows().nth(y)?.get(x)
            },
        )
    }
}

impl<T: TryFrom<char>> FromStr for Grid<T> {
    type Err = T::Error;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let width = text.lines().next().map_or(0, str::len);
        Ok(Self {
            width,
            cells: text.lines().flat_map(str::chars).map(T::try_from).collect::<Result<_, _>>()?,
        })
    }
}

impl fmt::Display for Grid<Cell> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.rows().try_for_each(|row| {
            writeln!(f, "{}", row.iter().map(|&cell| char::from(cell as u8)).collect::<String>())
        })
    }
}

fn step(grid: &Grid<Cell>) -> Option<Grid<Cell>> {
    let mut next = grid.clone();
    for (y, row) in grid.rows().enumerate() {
        for (x, cell) in row.iter().enumerate() {
            next[(x, y)] = match (cell, grid.neighbours(x, y).filter(|&&cell| cell == Cell::Alive).count()) {
                (Cell::Alive, 2) | (_, 3) => Cell::Alive,
                _ => Default::default(),
            };
        }
    }
    (next != *grid).then_some(next)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let start: Grid<Cell> = ".#..\n..#.\n###.\n....".parse()?;
    for (age, grid) in std::iter::successors(Some(start), step).enumerate().step_by(3) {
        print!("{age}\n{grid}");
    }
    println!("{:?}", "#?".parse::<Grid<Cell>>().err());
    Ok(())
}
