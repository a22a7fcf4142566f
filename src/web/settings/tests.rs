use super::shared::{HIDDEN, PRESENT, REVEALED, TOKEN};
use super::*;
use crate::figure::Row;
use crate::link::State;

fn opened(fragment: &str) -> Settings {
    Settings::from_link(State::open(fragment).0.settings)
}

#[test]
fn what_cannot_be_read_is_passed_on() {
    let mut settings = opened("later=on&token=0&present=no");
    assert_eq!(settings.get(TOKEN), None);
    assert!(settings.has(TOKEN) && settings.get(PRESENT).is_some());
    settings.apply(PRESENT.removed());
    assert_eq!(settings.to_link(), opened("later=on&token=0").to_link());
}

#[test]
fn a_list_keeps_the_items_that_it_cannot_read() {
    let rows = opened("hide=pos__later").get(HIDDEN).unwrap();
    assert_eq!(rows.values(), [Row::PartOfSpeech]);
    assert_eq!(rows.toggled(Row::Arcs).unwrap().write(), "arcs_later_pos");
    assert!(List::of([Row::Depth]).toggled(Row::Depth).is_none());
}

#[test]
fn a_link_counts_from_one() {
    let mut settings = opened("token=3");
    assert_eq!(settings.get(TOKEN), Some(Ordinal(2)));
    settings.apply(REVEALED.to(List::of([0, 9].map(Ordinal))));
    assert_eq!(settings.to_link()["revealed"], "1_10");
}
