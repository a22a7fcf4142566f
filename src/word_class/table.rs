//! The files of word classes: a class's name and a colon, and then its lemmas.

pub struct Table(Vec<Vec<&'static str>>);

impl Table {
    /// `place` gives the number, below `count`, of a class's name.
    pub fn read(files: &[&'static str], count: usize, place: impl Fn(&str) -> Option<usize>) -> Self {
        let (mut classes, mut class) = (vec![Vec::new(); count], 0);
        let lines = files.iter().flat_map(|file| file.lines()).filter(|line| !line.starts_with('#'));
        for word in lines.flat_map(str::split_whitespace) {
            match word.strip_suffix(':') {
                Some(name) => class = place(name).expect("a class in the source is well spelt"),
                None => classes[class].push(word),
            }
        }
        for lemmas in &mut classes {
            lemmas.sort_unstable();
            lemmas.dedup();
        }
        Self(classes)
    }

    /// Its lemmas, sorted.
    pub fn class(&self, place: usize) -> &[&'static str] {
        &self.0[place]
    }
}
