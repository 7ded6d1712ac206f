use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

struct Guard<'a>(&'a Cell<u8>);

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() + 1);
    }
}

struct Plain<'a> {
    _name: String,
    count: &'a mut u8,
}

struct Node<'a> {
    name: String,
    next: Cell<Option<&'a Node<'a>>>,
}

fn main() {
    let mut map = HashMap::new();
    let mut set = HashSet::new();
    let mut tree = BTreeMap::new();
    let mut ordered = BTreeSet::new();
    let mut heap = BinaryHeap::new();
    let mut list = LinkedList::new();
    let mut queue = VecDeque::new();
    let shared = Rc::new(RefCell::new(Vec::new()));
    let locked = Arc::new(Mutex::new(None));
    let (forgotten, mut rest);
    let mut word = String::from("late");
    map.insert(&word, 1);
    set.insert(&word);
    tree.insert(&word, &word);
    ordered.insert(&word);
    heap.push(&word);
    list.push_back(&word);
    queue.push_back(&word);
    shared.borrow_mut().push(&word);
    *locked.lock().unwrap() = Some(&word);
    rest = vec![&word].into_iter();
    rest.next();
    let entry = map.entry(&word);
    let parts = word.split(' ').map(|part| part.len());
    let keys = tree.keys();
    let cursor = list.iter_mut();
    list.clear();
    tree.clear();
    map.clear();
    word.push('r');

    let drops = Cell::new(0);
    forgotten = ManuallyDrop::new(Guard(&drops));
    let mut count = 0;
    let plain = Plain { _name: word, count: &mut count };
    *plain.count += 1;
    count += 1;

    let a = Node { name: "a".into(), next: Cell::new(None) };
    let b = Node { name: "b".into(), next: Cell::new(Some(&a)) };
    a.next.set(Some(&b));
    println!("{count} {} {}", drops.get(), a.next.get().unwrap().name);
}
