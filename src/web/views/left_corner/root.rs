//! The choice of what may be the root of an induced tree, which three parts share.

use crate::figure::left_corner::root_name;
use crate::induction::Root;
use crate::web::page::Page;
use crate::web::views::choice::Choice;

pub fn choice(page: &Page) -> Choice<Root> {
    let option = |root: Root| (root, root.name(), root_name(root, page.ui));
    Choice {
        key: "root",
        label: page.ui.say("Root", "根"),
        options: Root::ALL.into_iter().rev().map(option).collect(),
    }
}
