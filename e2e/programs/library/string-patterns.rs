// Searching and splitting with each kind of pattern, from both ends.

macro_rules! show {
    ($($value:expr;)*) => {
        $(println!("{:?}", $value);)*
    };
}

fn all<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect()
}

fn main() {
    show! {
        (all("aé".split("")), all("aé".rsplit("")), all("".split(',')), all("".split_terminator(',')));
        (all("a,b,,".split_terminator(',')), all("a,b,,".rsplit_terminator(',')), all("aaa".rsplit("aa")));
        (all("a\nb\n".split_inclusive('\n')), all("a\nb\n".split_inclusive('\n').rev()));
        (all("one\r\n\ntwo\r".lines()), all("x\ny\n".lines().rev()), all("".lines()));
        (all(" a\u{2003}b\tc ".split_whitespace()), all(" a\u{2003}b c".split_ascii_whitespace().rev()));
        (all("k=v=w".splitn(2, '=')), all("k=v=w".rsplitn(2, '=')), all("k".splitn(0, '=')), "k=v=w".rsplit_once('='));
        (all("a1b22".matches(char::is_numeric)), all("ababa".match_indices("aba")), all("ababa".rmatch_indices("aba")));
        (all("a-b_c".split(['-', '_'])), all("a-b_c".split(&['-'][..])), "añb".find('b'), "añb".rfind(|c: char| !c.is_ascii()));
        ("xxaxx".trim_matches('x'), "ababc".trim_start_matches("ab"), "a".trim_end_matches(""), "\u{a0} a\n".trim());
        ("é".starts_with("e"), "né".strip_suffix('é'), "né".get(..2), "né".get(1..=2), "né".is_char_boundary(4));
        (all("a€😀".char_indices().rev()), all("a€😀".encode_utf16()), all("€😀".bytes()));
        ('ß'.to_uppercase().to_string(), "İ".to_lowercase().len(), "Straße".eq_ignore_ascii_case("STRAßE"));
        ("Z" < "a", "ab".cmp("a"), "é".cmp("z"), "1e3".parse::<f32>(), "ab".parse::<char>(), "True".parse::<bool>());
    }
    for bytes in [&b"a\xe2\x82"[..], b"\xe2\x82a", b"\xf0\x9f\x98!", b"\xed\xa0\x80", b"ok\xc0\x80"] {
        println!("{} {:?}", std::str::from_utf8(bytes).unwrap_err(), String::from_utf8_lossy(bytes));
    }
}
