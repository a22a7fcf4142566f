//! Which file uses which, with re-exports followed to the file that defines the item.

use std::collections::{BTreeMap, BTreeSet};

use crate::source::{Path, Source};

/// A crate's files by their module paths. The root's is empty.
pub struct Crate(pub BTreeMap<Path, Source>);

/// One file's use of an item of another.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Use {
    pub user: Path,
    pub owner: Path,
    pub item: String,
}

impl Crate {
    /// Reads the root and every module under it. `code` gives the text of a module's file.
    pub fn read(code: impl Fn(&[String]) -> String) -> Self {
        let (mut files, mut waiting) = (BTreeMap::new(), vec![Path::new()]);
        while let Some(module) = waiting.pop() {
            let source = Source::parse(&code(&module));
            waiting.extend(source.modules.keys().map(|child| joined(&module, std::slice::from_ref(child))));
            files.insert(module, source);
        }
        Self(files)
    }

    pub fn uses(&self) -> BTreeSet<Use> {
        let mut uses = BTreeSet::new();
        for (user, source) in &self.0 {
            for (owner, item) in source.mentioned.iter().filter_map(|path| self.resolve(user, path)) {
                uses.insert(Use { user: user.clone(), owner, item });
            }
        }
        uses.extend(self.method_uses(&uses));
        uses.retain(|one| one.user != one.owner);
        uses
    }

    /// Calls of methods that stand in another file than their type, which no import shows.
    fn method_uses(&self, uses: &BTreeSet<Use>) -> Vec<Use> {
        let mut found = Vec::new();
        for (owner, source) in &self.0 {
            for (name, methods) in source.methods.iter().filter(|(name, _)| !source.defined.contains(*name)) {
                let Some((home, _)) = self.resolve(owner, std::slice::from_ref(name)) else { continue };
                let users = uses.iter().filter(|one| one.owner == home && one.item == *name);
                for user in users.map(|one| &one.user) {
                    let calls = self.0[user].called.intersection(methods);
                    found.extend(calls.map(|method| Use {
                        user: user.clone(),
                        owner: owner.clone(),
                        item: format!("{name}::{method}"),
                    }));
                }
            }
        }
        found
    }

    /// The file and the name of the item that a path leads to; none for a module or another crate's item.
    fn resolve(&self, module: &[String], path: &[String]) -> Option<(Path, String)> {
        let (first, rest) = path.split_first()?;
        let source = &self.0[module];
        let is_module = source.modules.contains_key(first);
        match first.as_str() {
            "crate" => self.resolve(&[], rest),
            "super" => self.resolve(module.split_last()?.1, rest),
            "self" => self.resolve(module, rest),
            _ if is_module && !rest.is_empty() => self.resolve(&joined(module, &path[..1]), rest),
            _ if source.defined.contains(first) => Some((module.to_vec(), first.clone())),
            _ => match source.imported.get(first) {
                // Another crate may have the name of one of its own items, as `gemm::gemm` has.
                Some(import) if import[0] == *first && !is_module => None,
                Some(import) => self.resolve(module, &joined(import, rest)),
                None => self.resolve_in_globs(module, path),
            },
        }
    }

    fn resolve_in_globs(&self, module: &[String], path: &[String]) -> Option<(Path, String)> {
        let source = &self.0[module];
        let is_ours =
            |name: &String| ["crate", "super"].contains(&name.as_str()) || source.modules.contains_key(name);
        let mut globs = source.globs.iter().filter(|glob| is_ours(&glob[0]));
        globs.find_map(|glob| self.resolve(module, &joined(glob, path)).filter(|found| found.1 == path[0]))
    }
}

fn joined(start: &[String], end: &[String]) -> Path {
    [start, end].concat()
}

/// The uses that lie on a circle among the files and folders of any one folder.
///
/// A folder counts as one there, so two folders may not use each other even through different files.
pub fn circles(uses: &BTreeSet<Use>) -> Vec<&Use> {
    let mut next = BTreeMap::<_, BTreeSet<_>>::new();
    for (user, owner) in uses.iter().map(neighbours) {
        next.entry(user).or_default().insert(owner);
    }
    let leads_back = |one: &&Use| {
        let (user, owner) = neighbours(one);
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![&owner]);
        while let Some(place) = waiting.pop() {
            if seen.insert(place) {
                waiting.extend(next.get(place).into_iter().flatten());
            }
        }
        seen.contains(&user)
    };
    uses.iter().filter(leads_back).collect()
}

/// The two ends of a use, as they appear in the innermost folder that holds both.
fn neighbours(one: &Use) -> (Path, Path) {
    let shared = one.user.iter().zip(&one.owner).take_while(|(a, b)| a == b).count();
    let entry = |file: &Path| joined(&file[..shared], &[file.get(shared).cloned().unwrap_or("mod".into())]);
    (entry(&one.user), entry(&one.owner))
}
