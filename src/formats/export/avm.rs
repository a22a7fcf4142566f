//! Feature structures in LaTeX, in the syntax of langsci-avm.

use super::escape;
use crate::analysis::Analysis;
use crate::figure::hpsg::Signs;
use crate::hpsg::{Notation, Phrase, Value};

/// Many TeX installations lack the package, so the little that we use of it has a stand-in.
pub const PREAMBLE: &str = r#"% Feature structures: langsci-avm if it is installed, and plain arrays if not.
\IfFileExists{langsci-avm.sty}{\usepackage{langsci-avm}}{}
\ifdefined\avm\else
  \newcommand{\avmsign}[2]{\begingroup\lccode`\~=`#1\lowercase{\endgroup\def~}{#2}\mathcode`#1="8000 }
  \newcommand{\avmtype}[2]{\multicolumn{2}{@{}l@{}}{\textit{#2}}\\}
  \newcommand{\avmtag}[1]{{\fboxsep=1pt\fbox{\footnotesize#1}}\,}
  \newcommand{\avm}[1]{{\let\type\avmtype\let\tag\avmtag
    \avmsign[{\left\lbrack\begin{array}{@{}l@{\ }l@{}}}\avmsign]{\end{array}\right\rbrack}%
    \avmsign<{\left\langle}\avmsign>{\right\rangle}$#1$}}
\fi
"#;

/// The sign of the sentence, then that of each word but the punctuation. Their tags agree.
pub fn structures(analysis: &Analysis) -> Vec<String> {
    let signs = Signs::new(analysis);
    let notation = Notation::new(&signs.parse);
    let roots = signs.parse.trees.iter().filter(|tree| tree.schema.is_some());
    let words = signs.parse.phrases().filter(|phrase| phrase.schema.is_none() && !signs.is_mark(phrase));
    roots.chain(words).map(|phrase| structure(&signs, &notation, phrase)).collect()
}

/// One `\avm` command.
pub fn structure(signs: &Signs, notation: &Notation, phrase: &Phrase) -> String {
    format!(r"\avm{{{}}}", value(&notation.full(phrase, signs.words(phrase))))
}

fn value(part: &Value) -> String {
    match part {
        Value::Atom(name) => format!(r"\textit{{{}}}", text(name)),
        Value::Short(label, values) => {
            let values =
                if values.is_empty() { String::new() } else { format!(r"\textsubscript{{{values}}}") };
            format!(r"\textup{{{}{values}}}", label.replace('′', "$'$"))
        }
        Value::Tagged(tag, inner) => {
            format!(r"\tag{{{}}}{}", tag.number, inner.as_deref().map(value).unwrap_or_default())
        }
        Value::List(members) => format!("< {} >", Vec::from_iter(members.iter().map(value)).join(", ")),
        Value::Matrix(sort, rows) => {
            let sort = sort.map(|sort| format!(r"\type*{{{sort}}} ")).unwrap_or_default();
            let row = |(feature, inner): &(String, Value)| {
                format!(r"\textup{{\footnotesize {feature}}} & {}", value(inner))
            };
            format!("[ {sort}{} ]", Vec::from_iter(rows.iter().map(row)).join(" \\\\\n"))
        }
    }
}

/// Inside `\avm`, brackets of any kind are syntax.
fn text(words: &str) -> String {
    let safe = |character: char| match character {
        '[' | ']' | '(' | ')' | '!' => format!(r"\char{} ", u32::from(character)),
        _ => character.into(),
    };
    let escaped = escape::latex(words).replace(r"\{", r"\textbraceleft ").replace(r"\}", r"\textbraceright ");
    escaped.chars().map(safe).collect()
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;
    use crate::figure::hpsg::samples;

    #[test]
    fn a_verb_names_its_subject_by_a_tag() {
        let all = structures(&samples::japanese());
        assert_eq!(all.len(), 6);
        assert!(all[0].starts_with(
            r"\avm{[ \type*{phrase} \textup{\footnotesize PHON} & < \textit{太郎が花子に会う。} >"
        ));
        assert!(all[5].contains(r"SUBJ} & < \tag{1}\textup{NP\textsubscript{ga}} >"), "{}", all[5]);
    }

    #[test]
    fn brackets_in_words_are_no_syntax() {
        assert_eq!(text("a(<[{!"), r"a\char40 \textless{}{\char91 }\textbraceleft \char33 ");
    }
}
