//! The worker of the `clusters` view.

use super::Job;

#[derive(Default)]
pub struct Clusters;

impl Job for Clusters {
    const NAME: &'static str = "clusters";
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
