// A function that returns impl Trait can use the methods of its own result.
fn countdown(n: u8) -> impl Iterator<Item = u8> {
    if n > 0 {
        let below = countdown(n - 1).count();
        println!("{n} has {below} below it");
    }
    0..n
}

struct Tree(u32, Vec<Tree>);

impl Tree {
    fn values(&self) -> impl Iterator<Item = u32> {
        let mut all = vec![self.0];
        for child in &self.1 {
            all.extend(child.values().map(|value| value + 100));
        }
        all.into_iter()
    }
}

fn main() {
    println!("{}", countdown(3).sum::<u8>());
    let tree = Tree(1, vec![Tree(2, vec![Tree(3, vec![])])]);
    println!("{:?}", tree.values().collect::<Vec<_>>());
}
