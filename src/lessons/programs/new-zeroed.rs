struct Histogram {
    samples: u64,
    counts: [u32; 4 << 20], // 16 MiB
}

fn main() {
    let blank = Box::<Histogram>::new_zeroed();
    // SAFETY: zero is a valid u64 and a valid u32.
    let mut histogram = unsafe { blank.assume_init() };
    histogram.counts[1000] += 1;
    histogram.samples += 1;
    println!("{} sample", histogram.samples);
}
