//! The page and its worker. `docs/page.md` is the map.

mod awaited;
mod beside;
mod browser;
mod display;
mod fault;
mod files;
mod interface;
mod jobs;
pub mod package;
mod page;
mod readings;
mod sentence;
mod session;
mod settings;
mod shell;
mod terms;
mod views;
mod widgets;

/// Draws the page.
pub fn page() {
    console_error_panic_hook::set_once();
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<shell::App>::with_root(root).render();
    }
}

/// Answers the page's requests.
pub fn worker() {
    console_error_panic_hook::set_once();
    jobs::serve();
}
