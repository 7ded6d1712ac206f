//! Helpers that lay out `Debug` output, on one line or, under `{:#?}`, on many.

use super::{Debug, Formatter, Result, Write};

/// A destination that indents every line it passes on.
struct Indented<'a> {
    output: &'a mut (dyn Write + 'a),
    at_line_start: bool,
}

impl Write for Indented<'_> {
    fn write_str(&mut self, mut text: &str) -> Result {
        while text.len() > 0 {
            if self.at_line_start {
                self.output.write_str("    ")?;
            }
            let newline = crate::intrinsics::find_bytes(text.as_bytes(), b"\n", false);
            self.at_line_start = newline >= 0;
            let end = if newline >= 0 { newline as usize + 1 } else { text.len() };
            self.output.write_str(text.between(0, end))?;
            text = text.between(end, text.len());
        }
        Ok(())
    }
}

/// The comma-separated items between a pair of brackets, which all the builders share.
struct Items<'a, 'b> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl<'a, 'b> Items<'a, 'b> {
    fn after(f: &'a mut Formatter<'b>, heading: &str) -> Self {
        let result = f.write_str(heading);
        Items { f, result, count: 0 }
    }

    fn write(&mut self, text: &str) {
        if let Ok(()) = self.result {
            self.result = self.f.output.write_str(text);
        }
    }

    /// Starts an item. The first one is preceded by `opening`, or by `pretty_opening` under `#`.
    fn begin(&mut self, opening: &str, pretty_opening: &str) {
        match (self.count, self.f.alternate()) {
            (0, false) => self.write(opening),
            (0, true) => self.write(pretty_opening),
            (_, false) => self.write(", "),
            (_, true) => {}
        }
        if self.f.alternate() {
            self.write("    ");
        }
        self.count += 1;
    }

    fn value(&mut self, value: &dyn Debug) {
        if let Err(_) = self.result {
            return;
        }
        self.result = if self.f.alternate() { format_indented(self.f, value) } else { value.fmt(self.f) };
    }

    fn last_value(&mut self, value: &dyn Debug) {
        self.value(value);
        if self.f.alternate() {
            self.write(",\n");
        }
    }

    fn ellipsis(&mut self, opening: &str, pretty_opening: &str) {
        if self.count == 0 {
            self.write(opening);
            return self.write("..");
        }
        self.begin(opening, pretty_opening);
        self.write(if self.f.alternate() { "..\n" } else { ".." });
    }

    fn close(&mut self, closing: &str) -> Result {
        self.write(closing);
        self.result
    }
}

fn format_indented(f: &mut Formatter<'_>, value: &dyn Debug) -> Result {
    let mut output = Indented { output: f.output, at_line_start: false };
    value.fmt(&mut Formatter { options: f.options, output: &mut output })
}

/// Writes `Name { field: value }`.
pub struct DebugStruct<'a, 'b>(Items<'a, 'b>);

/// Writes `Name(value)`.
pub struct DebugTuple<'a, 'b> {
    items: Items<'a, 'b>,
    is_unnamed: bool,
}

/// Writes `[value]`.
pub struct DebugList<'a, 'b>(Items<'a, 'b>);

/// Writes `{value}`.
pub struct DebugSet<'a, 'b>(Items<'a, 'b>);

/// Writes `{key: value}`.
pub struct DebugMap<'a, 'b>(Items<'a, 'b>);

impl<'b> Formatter<'b> {
    /// Starts writing a struct.
    pub fn debug_struct<'a>(&'a mut self, name: &str) -> DebugStruct<'a, 'b> {
        DebugStruct(Items::after(self, name))
    }

    /// Starts writing a tuple struct, or a tuple if `name` is empty.
    pub fn debug_tuple<'a>(&'a mut self, name: &str) -> DebugTuple<'a, 'b> {
        DebugTuple { items: Items::after(self, name), is_unnamed: name.len() == 0 }
    }

    /// Starts writing a list.
    pub fn debug_list<'a>(&'a mut self) -> DebugList<'a, 'b> {
        DebugList(Items::after(self, "["))
    }

    /// Starts writing a set.
    pub fn debug_set<'a>(&'a mut self) -> DebugSet<'a, 'b> {
        DebugSet(Items::after(self, "{"))
    }

    /// Starts writing a map.
    pub fn debug_map<'a>(&'a mut self) -> DebugMap<'a, 'b> {
        DebugMap(Items::after(self, "{"))
    }
}

impl DebugStruct<'_, '_> {
    /// Adds a field.
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.begin(" { ", " {\n");
        self.0.write(name);
        self.0.write(": ");
        self.0.last_value(value);
        self
    }

    /// Ends the struct.
    pub fn finish(&mut self) -> Result {
        if self.0.count == 0 {
            return self.0.result;
        }
        self.0.close(if self.0.f.alternate() { "}" } else { " }" })
    }

    /// Ends the struct with `..` for the fields left out.
    pub fn finish_non_exhaustive(&mut self) -> Result {
        if self.0.count == 0 {
            return self.0.close(" { .. }");
        }
        if !self.0.f.alternate() {
            return self.0.close(", .. }");
        }
        self.0.ellipsis(" { ", " {\n");
        self.finish()
    }
}

impl DebugTuple<'_, '_> {
    /// Adds a field.
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.items.begin("(", "(\n");
        self.items.last_value(value);
        self
    }

    /// Ends the tuple.
    pub fn finish(&mut self) -> Result {
        if self.items.count == 0 {
            return self.items.result;
        }
        if self.items.count == 1 && self.is_unnamed && !self.items.f.alternate() {
            self.items.write(",");
        }
        self.items.close(")")
    }

    /// Ends the tuple with `..` for the fields left out.
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.items.ellipsis("(", "(\n");
        self.items.close(")")
    }
}

macro_rules! sequence_builder {
    ($Builder:ident, $closing:literal) => {
        impl $Builder<'_, '_> {
            /// Adds an element.
            pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
                self.0.begin("", "\n");
                self.0.last_value(entry);
                self
            }

            /// Adds every element of `entries`.
            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
                for entry in entries {
                    self.entry(&entry);
                }
                self
            }

            /// Writes the closing bracket.
            pub fn finish(&mut self) -> Result {
                self.0.close($closing)
            }

            /// Writes `..` for the elements left out, and the closing bracket.
            pub fn finish_non_exhaustive(&mut self) -> Result {
                self.0.ellipsis("", "\n");
                self.finish()
            }
        }
    };
}

#[boxlens::impls(DebugList)]
sequence_builder!(DebugList, "]");
#[boxlens::impls(DebugSet)]
sequence_builder!(DebugSet, "}");

impl DebugMap<'_, '_> {
    /// Adds a key, which `value` must follow.
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        self.0.begin("", "\n");
        self.0.value(key);
        self.0.write(": ");
        self
    }

    /// Adds the value of the last key.
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        self.0.last_value(value);
        self
    }

    /// Adds a key and its value.
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.key(key).value(value)
    }

    /// Adds every pair of `entries`.
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries {
            self.entry(&key, &value);
        }
        self
    }

    /// Writes the closing brace.
    pub fn finish(&mut self) -> Result {
        self.0.close("}")
    }

    /// Writes `..` for the entries left out, and the closing brace.
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.0.ellipsis("", "\n");
        self.finish()
    }
}
