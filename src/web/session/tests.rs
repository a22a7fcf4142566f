use super::*;
use crate::figure::samples;
use crate::limits;
use crate::web::settings::Ordinal;

fn after(text: &str, actions: impl IntoIterator<Item = Action>) -> Rc<Session> {
    let session = Session::open(State { text: text.into(), ..State::default() }, None);
    actions.into_iter().fold(Rc::new(session), Session::reduce)
}

fn typed(text: &str) -> Action {
    Action::Type(text.into(), text.len())
}

#[test]
fn a_run_of_typing_is_one_entry_in_the_history() {
    assert_eq!(after("", ["B", "Bi", "Birds"].map(typed)).entry, 1);
    assert_eq!(after("", [typed("B"), Action::View(View::Tree, Vec::new()), typed("Bi")]).entry, 3);
    assert_eq!(after("A. B.", [Action::Set(TOKEN.to(Ordinal(0))), Action::Focus(1)]).entry, 0);
}

#[test]
fn choices_stay_with_a_sentence_until_it_is_edited() {
    let choose = || [Action::Focus(1), Action::Choose(2, Vec::new())];
    let readings = |text| {
        let session = after("Birds sing. Dogs bark.", choose().into_iter().chain([typed(text)]));
        session.sentences.iter().map(|sentence| sentence.reading).collect::<Vec<_>>()
    };
    assert_eq!(readings("Cats purr. Birds sing. Dogs bark."), [0, 0, 2]);
    assert_eq!(readings("Birds sing. Dogs bark. Cats purr."), [0, 2, 0]);
    assert_eq!(readings("Birds sing. Dogs howl."), [0, 0]);
}

#[test]
fn the_focus_follows_the_typing_and_a_paste_opens_at_its_start() {
    let focus = |before, text: &str, caret| after(before, [Action::Type(text.into(), caret)]).focus;
    assert_eq!(focus("Birds sing. Dogs bark", "Birds sing. Dogs bark.", 22), 1);
    assert_eq!(focus("Birds sang. Dogs bark.", "Birds sing. Dogs bark.", 8), 0);
    assert_eq!(focus("Birds sing. Dogs bark.", "Birds sing. Dog bark.", 15), 1);
    assert_eq!(focus("Birds fly.", "Birds sing. Dogs bark. Cats purr.", 33), 0);
    assert_eq!(focus("Birds sing.", "Birds sing. Dogs bark. Cats purr.", 33), 1);
    assert_eq!(focus("猫だ。", "犬だ。鳥だ。", 18), 0);
}

#[test]
fn corrections_are_undone_one_by_one() {
    let pin = |token| Pin::Head { token, head: None };
    let pins = |actions: Vec<Action>| after("Birds sing.", actions).sentences[0].pins.clone();
    let corrected = || vec![Action::Correct(vec![pin(0)]), Action::Correct(vec![pin(1)])];
    assert_eq!(pins(corrected().into_iter().chain([Action::Undo]).collect()), [pin(0)]);
    assert_eq!(pins(corrected().into_iter().chain([Action::Undo, Action::Undo, Action::Undo]).collect()), []);
    assert_eq!(pins(vec![Action::Choose(0, vec![pin(0), pin(1)]), Action::Undo]), [pin(0)]);
}

#[test]
fn answers_stay_with_their_sentence() {
    let answer = Action::Set(REVEALED.to(List::of([Ordinal(1)])));
    let session = after("Birds sing. Dogs bark.", [answer, Action::Focus(1)]);
    assert!(!session.settings.has(REVEALED));
    assert_eq!(session.reduce(Action::Focus(0)).settings.get(REVEALED).unwrap().values(), [Ordinal(1)]);
}

#[test]
fn a_saved_analysis_keeps_its_extent_under_another_splitter() {
    let analysis = samples::english();
    let text = format!("so {} and more", analysis.text);
    let session =
        Session::open(State { text, analyses: [(7, analysis.clone())].into(), ..State::default() }, None);
    let texts: Vec<_> = session.sentences.iter().map(|sentence| &*sentence.text).collect();
    assert_eq!(texts, ["so", &analysis.text, "and more"]);
    assert_eq!(session.state().analyses, [(1, analysis)].into());
}

#[test]
fn a_link_that_points_past_the_end_opens_at_the_end() {
    let open =
        |text: &str| Session::open(State { text: text.into(), sentence: 99, ..State::default() }, None);
    assert_eq!(open("Birds sing. Dogs bark.").focus, 1);
    assert_eq!(open("").screen(), 0..0);
}

#[test]
fn a_text_past_the_limit_is_kept_but_not_analysed() {
    let text = "猫だ。".repeat(limits::PAGE_CHARACTERS / 3 + 100);
    let session = after(&text, []);
    assert!(session.is_cut() && *session.text == text);
    assert_eq!(session.sentences.len(), limits::PAGE_CHARACTERS.div_ceil(3));
}
