use proptest::prelude::*;

use super::*;

fn term(text: &str) -> Term {
    read(text).unwrap()
}

/// A closed term with every kind of part, whose variables share their letters.
fn random(rng: &mut fastrand::Rng, depth: usize, bound: &[Variable]) -> Term {
    let part = |rng: &mut fastrand::Rng| random(rng, depth - 1, bound);
    match if depth == 0 { 0 } else { rng.usize(..8) } {
        0 if !bound.is_empty() && rng.bool() => bound[rng.usize(..bound.len())].term(),
        0 => Term::constant(["dog", "犬", "x", "True"][rng.usize(..4)]),
        1 | 2 => part(rng).of(&part(rng)),
        3 => part(rng).negated(),
        4 => {
            use Connective::*;
            part(rng).join([Equals, And, Or, Implies, Iff][rng.usize(..5)], &part(rng))
        }
        _ => {
            let variable = Variable::new(['x', 'e', 'P'][rng.usize(..3)]);
            let binder = [Binder::Lambda, Binder::Lambda, Binder::All, Binder::Exists][rng.usize(..4)];
            variable.bind(binder, &random(rng, depth - 1, &[bound, &[variable]].concat()))
        }
    }
}

#[test]
fn a_written_term_reads_back() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2_000 {
        let term = random(&mut rng, 5, &[]);
        assert_eq!(read(&term.written(Syntax::Nltk)), Ok(term));
    }
}

#[test]
fn reducing_a_part_first_changes_no_result() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..1_000 {
        let term = random(&mut rng, 5, &[]);
        let inside_first = term.map_parts(|part| part.reduced().unwrap_or_else(|_| part.clone()));
        if let (Ok(one), Ok(other)) = (term.reduced(), inside_first.reduced()) {
            assert_eq!(one, other, "{term:?}");
            assert!(one.step().is_none());
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]
    #[test]
    fn any_word_has_a_name_that_is_read_as_a_constant(word in r"\PC{0,6}|all|I|x1|True|and") {
        let name = constant_name(&word);
        prop_assert_eq!(term(&format!(r"\x.{name}")), Term::lambda('x', |_| Term::constant(&name)));
    }
}

#[test]
fn no_variable_is_captured() {
    let reduced = term(r"\y.(\x y.see(x,y))(y)").reduced().unwrap();
    assert_eq!(reduced, term(r"\a b.see(a,b)"));
    assert_eq!(reduced.written(Syntax::Textbook), "λyλx.see(y, x)");
}

#[test]
fn endless_and_swelling_terms_are_refused() {
    for text in [r"(\X.X(X))(\X.X(X))", r"(\X.X(X,X))(\X.X(X,X))", r"(\N.N(N,N,N,N,dog,rex))(\F X.F(F(X)))"] {
        assert_eq!(term(text).reduced(), Err(TooLong), "{text}");
    }
    assert!(read(&"(".repeat(100_000)).is_err() && read(&"dog & ".repeat(10_000)).is_err());
}

#[test]
fn textbook_signs_are_read_and_a_fault_has_its_column() {
    assert_eq!(term("λPλQ.∀x.(P(x) → ¬Q(x))"), term(r"\P Q.all x.(P(x) -> -Q(x))"));
    assert_eq!(read(r"\犬.犬").unwrap_err().column, 1);
    assert_eq!(read("犬(x & )").unwrap_err().column, 6);
}

#[test]
fn the_next_redex_is_marked() {
    let (text, redex) = term(r"-(\x y.see(y,x))(ann,(\z.z)(bo))").written_with_redex(Syntax::Textbook);
    assert_eq!(&text[redex], "(λxλy.see(y, x))(ann,");
}

#[test]
fn tidying_removes_truth_and_equations() {
    let tidied = |text| tidy(&term(text));
    assert_eq!(tidied("exists x.(dog(x) & True & (x = rex))"), term("dog(rex)"));
    assert_eq!(
        tidied("all x.(dog(x) -> (old(x) -> exists y.sleep(x)))"),
        term("all x.((dog(x) & old(x)) -> sleep(x))")
    );
}

#[test]
fn scopes_swap_only_where_it_matters() {
    let others = |text| other_scopes(&term(text));
    assert_eq!(
        others("all x.(cat(x) -> exists y.(dog(y) & see(x,y)))"),
        [term("exists y.(dog(y) & all x.(cat(x) -> see(x,y)))")]
    );
    assert_eq!(others("all x.(cat(x) -> -purr(x))"), [term("-all x.(cat(x) -> purr(x))")]);
    for fixed in [
        "exists x.(cat(x) & exists y.(dog(y) & see(x,y)))",
        "all x.(cat(x) -> exists d.(dog(d) & see(x,d)))",
        "all x.(cat(x) -> exists y.(tail(y,x) & wag(x,y)))",
        "-exists n.(cat(n) & purr(n))",
        "all x.(cat(x) -> exists e.(purr(e) & subj(e,x)))",
    ] {
        assert_eq!(others(fixed), [], "{fixed}");
    }
}

#[test]
fn tptp_is_ascii_and_first_order() {
    assert_eq!(
        tptp(&term("all x.(犬(x) -> -see(x,rex))")).unwrap(),
        "![X1]: (wZU72ac_1(X1) => ~ see_2(X1,rex_0))"
    );
    assert_eq!(tptp(&term("say(ann,dog(rex))")).unwrap(), "?[X1]: (say_2(ann_0,X1) & dog_1w(rex_0,X1))");
    assert_eq!(tptp(&term(r"exists P.P(rex)")), None);
}

#[test]
fn a_name_holds_no_part_of_an_arrow() {
    assert_eq!(read("!>a").unwrap_err().fault, Fault::NoTerm);
    assert_eq!(read("a< & b").unwrap_err().fault, Fault::Trailing);
}
