//! The worker that runs the models.

fn main() {
    kozue::web::worker();
}
