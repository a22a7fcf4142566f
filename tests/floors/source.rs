//! What one source file defines, imports and mentions, its tests aside.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, ImplItem, Item, Type, UseTree, Visibility};

/// The segments of a path such as `super::chart::Chart`.
pub type Path = Vec<String>;

#[derive(Default)]
pub struct Source {
    /// The modules that it declares, each with its `cfg` condition.
    pub modules: BTreeMap<String, String>,
    pub defined: BTreeSet<String>,
    pub imported: BTreeMap<String, Path>,
    pub globs: Vec<Path>,
    /// The paths in its code and its private imports. To pass an item on is not to use it.
    pub mentioned: BTreeSet<Path>,
    /// The names that it calls as methods.
    pub called: BTreeSet<String>,
    /// The methods that it gives to each type, which may be another file's.
    pub methods: BTreeMap<String, BTreeSet<String>>,
}

impl Source {
    pub fn parse(code: &str) -> Self {
        let mut source = Self::default();
        for item in syn::parse_file(code).unwrap().items {
            source.add_item(&item);
        }
        source
    }

    fn add_item(&mut self, item: &Item) {
        let (attributes, name) = match item {
            Item::Const(item) => (&item.attrs, Some(&item.ident)),
            Item::Enum(item) => (&item.attrs, Some(&item.ident)),
            Item::Fn(item) => (&item.attrs, Some(&item.sig.ident)),
            Item::ForeignMod(item) => (&item.attrs, None),
            Item::Impl(item) => (&item.attrs, None),
            Item::Macro(item) => (&item.attrs, item.ident.as_ref()),
            Item::Mod(item) => (&item.attrs, item.content.as_ref().map(|_| &item.ident)),
            Item::Static(item) => (&item.attrs, Some(&item.ident)),
            Item::Struct(item) => (&item.attrs, Some(&item.ident)),
            Item::Trait(item) => (&item.attrs, Some(&item.ident)),
            Item::Type(item) => (&item.attrs, Some(&item.ident)),
            Item::Use(item) => (&item.attrs, None),
            other => panic!("an item of a new kind: {}", other.to_token_stream()),
        };
        let condition = condition(attributes);
        if condition == "test" || condition.starts_with("all(test,") {
            return;
        }
        self.defined.extend(name.map(ToString::to_string));
        match item {
            Item::Mod(module) if module.content.is_none() => {
                self.modules.insert(module.ident.to_string(), condition);
            }
            Item::Use(import) => {
                self.add_import(Path::new(), &import.tree, matches!(import.vis, Visibility::Inherited));
            }
            Item::Impl(block) => {
                self.add_methods(block);
                self.add_tokens(item.to_token_stream());
            }
            _ => self.add_tokens(item.to_token_stream()),
        }
    }

    fn add_import(&mut self, mut path: Path, tree: &UseTree, is_private: bool) {
        let (last, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_import(path, &step.tree, is_private);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.add_import(path.clone(), tree, is_private));
            }
            UseTree::Glob(_) => return self.globs.push(path),
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        if last != "self" {
            path.push(last.to_string());
        }
        if is_private {
            self.mentioned.insert(path.clone());
        }
        self.imported.insert(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path);
    }

    fn add_methods(&mut self, block: &syn::ItemImpl) {
        let (None, Type::Path(owner)) = (&block.trait_, &*block.self_ty) else { return };
        let owner = owner.path.segments.last().unwrap().ident.to_string();
        for member in &block.items {
            if let ImplItem::Fn(method) = member
                && !matches!(method.vis, Visibility::Inherited)
            {
                self.methods.entry(owner.clone()).or_default().insert(method.sig.ident.to_string());
            }
        }
    }

    /// Works on tokens, not syntax, so that it also sees into macros such as `html!`.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mark = |at: usize| match tokens.get(at) {
            Some(TokenTree::Punct(mark)) => Some((mark.as_char(), mark.spacing())),
            _ => None,
        };
        let is_separator = |at: usize| mark(at) == Some((':', Spacing::Joint));
        let mut path = Path::new();
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                TokenTree::Ident(name) if at > 1 && is_dot(mark(at - 1)) && !is_dot(mark(at - 2)) => {
                    if matches!(tokens.get(at + 1), Some(TokenTree::Group(_))) {
                        self.called.insert(name.to_string());
                    }
                }
                TokenTree::Ident(name) => {
                    path.push(name.to_string());
                    let goes_on =
                        is_separator(at + 1) && matches!(tokens.get(at + 3), Some(TokenTree::Ident(_)));
                    if !goes_on {
                        if path.len() > 1 && path[path.len() - 2] == "Self" {
                            self.called.insert(name.to_string());
                        }
                        self.mentioned.insert(std::mem::take(&mut path));
                    }
                }
                _ => {}
            }
        }
    }
}

fn is_dot(mark: Option<(char, Spacing)>) -> bool {
    matches!(mark, Some(('.', _)))
}

/// What stands in `#[cfg(…)]`, without spaces; empty if there is no such attribute.
fn condition(attributes: &[Attribute]) -> String {
    let list = attributes.iter().find(|attribute| attribute.path().is_ident("cfg"));
    list.map_or(String::new(), |list| list.meta.require_list().unwrap().tokens.to_string().replace(' ', ""))
}
