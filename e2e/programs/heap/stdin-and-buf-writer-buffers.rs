// Standard input and a BufWriter each allocate 8 KiB, and only the writer frees it.
use std::io::{self, BufRead, Read, Write};
fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    let mut it = input
        .split_ascii_whitespace()
        .map(|x| x.parse::<usize>().unwrap());
    let n = it.next().unwrap_or(5);
    let stdin = io::stdin();
    let k = stdin.lock().lines().count();
    let out = io::stdout();
    let mut out = io::BufWriter::new(out.lock());
    let mut dp = vec![vec![0u64; n + 1]; n + 1];
    for i in 0..=n {
        dp[i][0] = 1;
        for j in 1..=i {
            dp[i][j] = dp[i - 1][j - 1] + dp[i - 1][j];
        }
    }
    writeln!(
        out,
        "{k} {}",
        dp[n]
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join(" ")
    )
    .unwrap();
}
