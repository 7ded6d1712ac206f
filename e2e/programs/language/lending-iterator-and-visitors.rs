use std::borrow::{Borrow, Cow};
use std::cmp::Ordering;
use std::ops::ControlFlow;

trait Lender {
    type Item<'a>
    where
        Self: 'a;
    fn lend(&mut self) -> Option<Self::Item<'_>>;
}

struct PairsMut<'s, T> {
    slice: &'s mut [T],
    position: usize,
}

impl<T> Lender for PairsMut<'_, T> {
    type Item<'a>
        = &'a mut [T; 2]
    where
        Self: 'a;
    fn lend(&mut self) -> Option<Self::Item<'_>> {
        self.position += 1;
        self.slice[self.position - 1..].first_chunk_mut()
    }
}

#[derive(Debug)]
struct Tree<K>(Option<Box<Node<K>>>);
#[derive(Debug)]
struct Node<K> {
    key: K,
    children: [Tree<K>; 2],
}

impl<K: Ord> Tree<K> {
    fn slot<Q: Ord + ?Sized>(&mut self, key: &Q) -> &mut Self
    where
        K: Borrow<Q>,
    {
        let mut tree = self;
        while let Some(order @ (Ordering::Less | Ordering::Greater)) =
            tree.0.as_ref().map(|node| key.cmp(node.key.borrow()))
        {
            tree = &mut tree.0.as_mut().unwrap().children[order.is_gt() as usize];
        }
        tree
    }
    fn visit<B>(&self, f: &mut impl FnMut(&K) -> ControlFlow<B>) -> ControlFlow<B> {
        if let Some(Node { key, children: [left, right] }) = self.0.as_deref() {
            left.visit(f)?;
            f(key)?;
            right.visit(f)?;
        }
        ControlFlow::Continue(())
    }
    fn keys(&self) -> Box<dyn Iterator<Item = &K> + '_> {
        Box::new(
            self.0
                .iter()
                .flat_map(|node| node.children[0].keys().chain([&node.key]).chain(node.children[1].keys())),
        )
    }
}

impl<K: Ord> Extend<K> for Tree<K> {
    fn extend<I: IntoIterator<Item = K>>(&mut self, keys: I) {
        for key in keys {
            self.slot(&key).0.get_or_insert_with(|| Node { key, children: [const { Tree(None) }; 2] }.into());
        }
    }
}

fn snake(name: &str) -> Cow<'_, str> {
    if name.contains(char::is_uppercase) { name.to_lowercase().into() } else { name.into() }
}

fn main() {
    let mut numbers = [1, 2, 3, 4];
    let mut pairs = PairsMut { slice: &mut numbers, position: 0 };
    while let Some([previous, current]) = pairs.lend() {
        *current += *previous;
    }
    println!("{numbers:?}");
    let mut tree = Tree(None);
    tree.extend(["pear", "Fig", "apple", "fig", "Quince"].map(snake));
    println!("{:?}", tree.keys().map(|key| (key, matches!(key, Cow::Owned(_)))).collect::<Vec<_>>());
    println!(
        "{:?}",
        tree.visit(&mut |key| if key.len() < 4 {
            ControlFlow::Break(key.to_string())
        } else {
            ControlFlow::Continue(())
        })
    );
    println!("{:?}", tree.slot("apple").0.take().map(|node| node.key));
    let found = 'search: {
        for (index, key) in tree.keys().enumerate() {
            if *key == "pear" {
                break 'search Some(index);
            }
        }
        None
    };
    println!("{found:?}");
}
