//! The choice of what may be the root of an induced tree, which three parts share.

use crate::figure::left_corner::root_name;
use crate::induction::Root;
use crate::web::page::Page;
use crate::web::settings::{Key, Value};
use crate::web::views::choice::Choice;

const ROOT: Key<Root> = Key::new("root");

impl Value for Root {
    fn read(text: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|root| root.name() == text)
    }

    fn write(&self) -> String {
        self.name().into()
    }
}

pub fn choice(page: &Page) -> Choice<Root> {
    let option = |root: Root| (root, root_name(root, page.ui));
    Choice {
        key: ROOT,
        label: page.ui.say("Root", "根"),
        options: Root::ALL.into_iter().rev().map(option).collect(),
    }
}
