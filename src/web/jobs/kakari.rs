//! The worker of the `kakari` view.

use super::Job;

#[derive(Default)]
pub struct Kakari;

impl Job for Kakari {
    const NAME: &'static str = "kakari";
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
