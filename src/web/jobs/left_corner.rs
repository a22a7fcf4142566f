//! The worker of the `left_corner` view.

use super::Job;

#[derive(Default)]
pub struct LeftCorner;

impl Job for LeftCorner {
    const NAME: &'static str = "left_corner";
    type Request = ();
    type Response = ();

    fn files((): &()) -> Vec<String> {
        Vec::new()
    }

    fn load(&mut self, _: &str, _: &[u8]) -> Result<(), String> {
        Ok(())
    }

    fn run(&mut self, (): ()) -> Result<(), String> {
        Ok(())
    }
}
