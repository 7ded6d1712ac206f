// C strings end with a NUL, and cross to C and back as thin pointers.
use std::ffi::{CStr, CString};

const GREETING: &CStr = c"h\xffé\t\x01'\"";

fn main() {
    println!("{GREETING:?} {} {}", GREETING.count_bytes(), GREETING.to_string_lossy().len());
    let owned = CString::new("boxes").unwrap();
    let raw = owned.into_raw();
    println!("{:?}", unsafe { CStr::from_ptr(raw) }.to_str());
    let back = unsafe { CString::from_raw(raw) };
    println!("{:?} {}", back.as_bytes_with_nul(), back == c"boxes".to_owned());
    println!("{}", CString::new(vec![1, 0, 2]).unwrap_err());
    println!("{:?}", CString::new(String::from("abc")));
}
