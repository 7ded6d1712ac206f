// A C string is copied into a Box, Rc or Arc, except that a CString hands its block to a Box.
use std::ffi::CStr;
use std::rc::Rc;
use std::sync::Arc;

fn main() {
    let copied: Box<CStr> = Box::from(c"copied");
    let moved: Box<CStr> = c"moved".to_owned().into();
    let shared: Rc<CStr> = Rc::from(c"shared");
    let sent: Arc<CStr> = Arc::from(c"sent".to_owned());
    println!("{copied:?} {moved:?} {shared:?} {sent:?}");
}
