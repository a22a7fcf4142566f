//! The page.

fn main() {
    kozue::web::page();
}
