//! Runs the `#[test]` functions of a file that has no `main`, and reports as `cargo test` does.

use crate::any::Any;
use crate::process::{ExitCode, Termination};
use crate::{panic, thread};

/// The stack that `cargo test` gives each test.
const TEST_STACK_SIZE: usize = 2 * 1024 * 1024;

type Payload = Box<dyn Any + Send>;

/// Counts the results, and keeps the panic of the first test that failed.
pub struct Harness {
    passed: usize,
    failed: usize,
    ignored: usize,
    first_failure: Option<Payload>,
}

impl Harness {
    /// Announces how many tests there are.
    pub fn new(count: usize) -> Harness {
        println!("running {count} test{}", if count == 1 { "" } else { "s" });
        Harness { passed: 0, failed: 0, ignored: 0, first_failure: None }
    }

    /// Runs a test, which passes unless it panics or returns an error.
    pub fn run<T: Termination + 'static>(&mut self, name: &str, test: fn() -> T) {
        self.record(name, run_on_thread(name, test).err());
    }

    /// Runs a `#[should_panic]` test, whose panic message must contain `expected`.
    pub fn run_to_panic(&mut self, name: &str, test: fn(), expected: &str) {
        let failure = match run_on_thread(name, test) {
            Ok(()) => fail("the test did not panic, as it should have"),
            Err(payload) if message_of(&*payload).contains(expected) => None,
            Err(_) => fail("the test panicked with another message than the expected one"),
        };
        self.record(name, failure);
    }

    /// Counts a test marked `#[ignore]`.
    pub fn ignore(&mut self, name: &str) {
        println!("test {name} ... ignored");
        self.ignored += 1;
    }

    /// Prints the totals. If a test failed, its panic becomes the program's.
    pub fn finish(self) {
        let verdict = if self.failed == 0 { "ok" } else { "FAILED" };
        println!(
            "\ntest result: {verdict}. {} passed; {} failed; {} ignored",
            self.passed, self.failed, self.ignored
        );
        if let Some(payload) = self.first_failure {
            panic::resume_unwind(payload);
        }
    }

    fn record(&mut self, name: &str, failure: Option<Payload>) {
        if failure.is_none() {
            println!("test {name} ... ok");
            self.passed += 1;
            return;
        }
        println!("test {name} ... FAILED");
        self.failed += 1;
        if self.first_failure.is_none() {
            self.first_failure = failure;
        }
    }
}

fn run_on_thread<T: Termination + 'static>(name: &str, test: fn() -> T) -> Result<(), Payload> {
    let builder = thread::Builder::new().name(String::from(name)).stack_size(TEST_STACK_SIZE);
    let spawned = builder.spawn(move || {
        if test().report() != ExitCode::SUCCESS {
            panic!("the test returned an error");
        }
    });
    spawned.unwrap().join()
}

fn fail(reason: &'static str) -> Option<Payload> {
    panic::catch_unwind(|| -> () { panic!("{reason}") }).err()
}

fn message_of(payload: &(dyn Any + Send)) -> &str {
    if let Some(message) = payload.downcast_ref::<String>() {
        return message;
    }
    match payload.downcast_ref::<&str>() {
        Some(message) => message,
        None => "",
    }
}
