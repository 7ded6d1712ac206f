use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashMap, HashSet};

const TEXT: &str = "It was the best of times, it was the worst of times;\nit was the age of wisdom -- it was the age of foolishness.";

fn normalize(word: &str) -> Option<String> {
    let cleaned: String =
        word.chars().filter(char::is_ascii_alphabetic).flat_map(char::to_lowercase).collect();
    (!cleaned.is_empty()).then_some(cleaned)
}

fn capitalize(word: &str) -> String {
    let mut chars = word.chars();
    chars.next().map(|first| first.to_uppercase().chain(chars).collect()).unwrap_or_default()
}

fn main() {
    let mut counts: HashMap<_, usize> = HashMap::new();
    for word in TEXT.split_whitespace().filter_map(normalize) {
        *counts.entry(word).or_default() += 1;
    }
    let mut ranked: Vec<_> = counts.iter().collect();
    ranked.sort_by(|a, b| b.1.cmp(a.1).then_with(|| a.0.cmp(b.0)));
    let width = ranked.iter().map(|(word, _)| word.len()).max().unwrap_or(0);
    for (rank, &(word, &count)) in (1..).zip(ranked.iter().take(5)) {
        println!(
            "{rank:>2}. {:<width$} {:#<count$} {:5.1}%",
            capitalize(word),
            "",
            count as f32 * 100. / counts.values().sum::<usize>() as f32
        );
    }
    let mut heap: BinaryHeap<_> = counts.iter().map(|(word, count)| Reverse((count, word))).collect();
    while let Some(Reverse((1, word))) = heap.pop() {
        print!("{word} ");
    }
    let lines: Vec<HashSet<String>> =
        TEXT.lines().map(|line| line.split(' ').flat_map(normalize).collect()).collect();
    println!("{:?}", lines[0].intersection(&lines[1]).cloned().collect::<BTreeSet<_>>());
    let longest = counts.keys().max_by_key(|word| (word.len(), *word)).map(String::as_str);
    println!("{longest:?} {}", longest.is_some_and(|word| word.ends_with(['s', 'x'])));
    let lengths = counts.keys().map(String::len).fold([0; 12], |mut histogram, len| {
        histogram[len] += 1;
        histogram
    });
    println!("{}", lengths.iter().map(ToString::to_string).collect::<Vec<_>>().join(","));
}
