//! Methods of `bool`.

impl bool {
    /// `Some(value)` if true, otherwise `None`.
    #[boxlens::copies(T)]
    pub fn then_some<T>(self, value: T) -> Option<T> {
        if self { Some(value) } else { None }
    }

    /// `Some(f())` if true, otherwise `None`.
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> {
        if self { Some(f()) } else { None }
    }
}
