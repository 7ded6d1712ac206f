// Threads share values through locks, channels and scopes, and a panic poisons the lock it holds.
use std::cell::RefCell;
use std::sync::{Arc, Barrier, Condvar, LazyLock, Mutex, Once, OnceLock, RwLock, mpsc};
use std::thread;
use std::time::Duration;

struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

thread_local! {
    static LOCAL: RefCell<Noisy> = RefCell::new(Noisy("first"));
    static DEPTH: std::cell::Cell<u32> = const { std::cell::Cell::new(1) };
}
static TABLE: LazyLock<Vec<u32>> = LazyLock::new(|| (1..4).collect());
static NAME: OnceLock<String> = OnceLock::new();
static START: Once = Once::new();

fn main() {
    let total = Arc::new(Mutex::new(0));
    let barrier = Arc::new(Barrier::new(3));
    let workers: Vec<_> = (0..3)
        .map(|index| {
            let (total, barrier) = (Arc::clone(&total), Arc::clone(&barrier));
            thread::spawn(move || {
                START.call_once(|| println!("once"));
                *total.lock().unwrap() += TABLE[index];
                barrier.wait().is_leader()
            })
        })
        .collect();
    let leaders = workers.into_iter().map(|worker| worker.join().unwrap()).filter(|led| *led).count();
    println!("{total:?} {leaders} {}", NAME.get_or_init(|| "set".into()));

    let poisoner = Arc::clone(&total);
    let payload = thread::spawn(move || {
        let guard = poisoner.lock().unwrap();
        panic!("holding {guard}");
    })
    .join()
    .unwrap_err();
    println!("{:?} {:?}", payload.downcast_ref::<String>(), total.lock());

    let (sender, receiver) = mpsc::sync_channel(0);
    let named = thread::Builder::new().name("producer".into()).spawn(move || {
        LOCAL.set(Noisy("producer's"));
        DEPTH.set(5);
        (0..3).for_each(|n| sender.send(n).unwrap());
        thread::current().name().map(String::from)
    });
    let name = receiver.iter().map(|n| n * 2).sum::<i32>().to_string() + &named.unwrap().join().unwrap().unwrap();
    println!("{name} {:?} {}", receiver.try_recv(), DEPTH.get());
    let (sender, receiver) = mpsc::channel::<u8>();
    println!("{:?}", receiver.recv_timeout(Duration::from_millis(2)));
    drop(receiver);
    println!("{:?}", sender.send(1));

    let (ready, changed, log) = (Mutex::new(false), Condvar::new(), RwLock::new(vec![0]));
    thread::scope(|scope| {
        scope.spawn(|| {
            drop(changed.wait_while(ready.lock().unwrap(), |ready| !*ready));
            log.write().unwrap().push(2);
        });
        thread::sleep(Duration::from_millis(1));
        log.write().unwrap().push(1);
        *ready.lock().unwrap() = true;
        changed.notify_all();
    });
    LOCAL.with_borrow(|local| println!("{:?} {}", log.read().unwrap(), local.0));
}
