//! Counts of class bigrams.

use std::sync::LazyLock;

use super::Bigrams;

/// `n ln n`, from a table where counts are commonest.
#[derive(Clone, Copy)]
pub struct NLogN(&'static [f64]);

impl NLogN {
    pub fn new() -> Self {
        static TABLE: LazyLock<Vec<f64>> = LazyLock::new(|| (0..1 << 17).map(NLogN::compute).collect());
        Self(&TABLE)
    }

    // libm, because the system's logarithm may round differently from one machine to the next.
    fn compute(n: u32) -> f64 {
        f64::from(n) * libm::log(f64::from(n.max(1)))
    }

    #[inline]
    pub fn of(self, n: u32) -> f64 {
        self.0.get(n as usize).copied().unwrap_or_else(|| Self::compute(n))
    }

    /// What the sum gains when two counts become one.
    #[inline]
    pub fn pooled(self, a: u32, b: u32) -> f64 {
        self.of(a + b) - self.of(a) - self.of(b)
    }
}

/// The matrix is kept with its transpose, so that both sides of a class are contiguous.
pub struct Pairs {
    sides: [Vec<u32>; 2],
    /// The tokens of each class.
    pub sizes: Vec<u32>,
}

impl Pairs {
    pub fn empty(classes: usize) -> Self {
        Self { sides: [(); 2].map(|()| vec![0; classes * classes]), sizes: vec![0; classes] }
    }

    pub fn count(bigrams: &Bigrams, class_of: &[u32], classes: usize) -> Self {
        let mut pairs = Self::empty(classes);
        for (word, &class) in class_of.iter().enumerate() {
            pairs.sizes[class as usize] += bigrams.counts[word];
            for &(next, count) in bigrams.neighbours(word, 0) {
                pairs.sides[0][class as usize * classes + class_of[next as usize] as usize] += count;
            }
        }
        for cell in 0..classes * classes {
            pairs.sides[1][cell] = pairs.sides[0][cell % classes * classes + cell / classes];
        }
        pairs
    }

    pub fn len(&self) -> usize {
        self.sizes.len()
    }

    /// How often each class stands on this side of `class`.
    #[inline]
    pub fn row(&self, class: usize, side: usize) -> &[u32] {
        &self.sides[side][class * self.len()..][..self.len()]
    }

    #[inline]
    pub fn add(&mut self, class: usize, side: usize, other: usize, change: i32) {
        let classes = self.len();
        let count = self.sides[side][class * classes + other].wrapping_add_signed(change);
        self.sides[side][class * classes + other] = count;
        self.sides[1 - side][other * classes + class] = count;
    }

    /// The average mutual information of adjacent classes, in bits.
    pub fn information(&self) -> f64 {
        let f = NLogN::new();
        let sum = |counts: &[u32]| counts.iter().map(|&count| f.of(count)).sum::<f64>();
        let tokens: u32 = self.sizes.iter().sum();
        let nats = sum(&self.sides[0]) - 2.0 * sum(&self.sizes) + f.of(tokens);
        (nats / f64::from(tokens) / std::f64::consts::LN_2).max(0.0)
    }
}
