struct Account {
    id: u64,
    balance: i64,
}

fn main() {
    let mut account = Box::<Account>::new_uninit();
    let place = account.as_mut_ptr();
    unsafe { (&raw mut (*place).id).write(1) };
    let account = unsafe { account.assume_init() };
    println!("{}: {}", account.id, account.balance);
}
