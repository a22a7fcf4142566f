//! A LaTeX document with each figure on a page cropped to fit it.

use super::reading::Reading;
use super::{avm, escape};
use crate::analysis::{Analysis, Token};
use crate::ccg::{Category, Rule, Symbol};
use crate::figure::{Arcs, Settings, Step, meanings, steps};
use crate::furigana::gloss::{self, Glossed};
use crate::language::Language;
use crate::limits::LATEX_WORDS;
use crate::meaning::{Meaning, NoMeaning};
use crate::tree::Juman;

const PREAMBLE: &str = r"% Compile with lualatex or xelatex; pdflatex will do for plain English.
\documentclass{article}
\usepackage{iftex,amsmath,tikz-dependency}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \newcommand{\widefont}{\errmessage{This text needs lualatex or xelatex}}
\else
  \usepackage{fontspec}
  % The first of these fonts that is installed sets Japanese.
  % It becomes the normal font, to which langsci-avm returns in each cell.
  \newcommand{\takefont}[1]{\fontspec{#1}\edef\familydefault{\csname f@family\endcsname}}
  \newcommand{\tryfont}[2]{\IfFontExistsTF{#1}{\takefont{#1}}{#2}}
  \newcommand{\widefont}{\tryfont{HaranoAjiMincho-Regular.otf}{\tryfont{Noto Serif CJK JP}{%
    \tryfont{Hiragino Mincho ProN}{\tryfont{Yu Mincho}{\takefont{IPAexMincho}}}}}}
\fi
% A category, and an inference line with the name of its rule.
\newcommand{\ccgcat}[1]{\mathit{#1}}
\newcommand{\ccgline}[1]{\leaders\hrule height 2.8pt depth -2.4pt\hfill\kern0pt{\scriptstyle #1}}
% A morpheme over its romaji and its gloss, and a Leipzig abbreviation.
\newcommand{\glossed}[3]{\begin{tabular}[t]{@{}l@{}}#1\\{\rmfamily\itshape #2}\\#3\end{tabular}\hskip.8em\relax}
\newcommand{\leipzig}[1]{{\rmfamily\scshape #1}}
";

pub const FOOTER: &str = "\\end{document}\n";

pub fn header() -> String {
    let cropping = "\\usepackage[active,tightpage]{preview}\n\\setlength{\\PreviewBorder}{6pt}\n";
    format!("{PREAMBLE}{}{cropping}\\begin{{document}}\n\n", avm::PREAMBLE)
}

pub fn sentence(id: &str, reading: &Reading) -> String {
    let (analysis, written) = (reading.original, reading.written);
    let mut figures = Vec::new();
    if analysis.tokens.len() > LATEX_WORDS {
        figures.push(format!(
            "Sentence {id} is left out: with over {LATEX_WORDS} words, it is too wide for \\TeX."
        ));
    } else {
        figures.extend(glossed_example(analysis));
        let terms =
            reading.meant_steps().map(|meaning| meanings::of_steps(written, meaning)).unwrap_or_default();
        figures.extend((!analysis.derivations.is_empty()).then(|| derivation(written, &terms)));
        figures.extend(reading.meaning.as_ref().map(|meaning| formulas(meaning.as_ref())));
        figures.push(dependencies(analysis));
        figures.extend(avm::structures(analysis));
    }
    let comment = |text: String| format!("% {}\n", escape::one_line(&text).replace('^', "^ "));
    let warnings = analysis.warnings.iter().map(|warning| warning.message.clone());
    let remarks = analysis.notes.iter().map(ToString::to_string).chain(warnings);
    std::iter::once(format!("{id}: {}", analysis.text))
        .chain(remarks)
        .map(comment)
        .chain(figures.into_iter().map(page))
        .collect()
}

pub fn page(figure: String) -> String {
    let font = if figure.chars().all(is_latin) { "" } else { r"\widefont" };
    format!("\\begin{{preview}}\\hbox{{{font}%\n{figure}%\n}}\\end{{preview}}\n\n")
}

/// Morphemes, romaji and glosses in columns, which break across lines. `None` without romaji.
fn glossed_example(analysis: &Analysis) -> Option<String> {
    let glosses = gloss::of_analysis(analysis);
    let mut out = String::from("\\parbox{14cm}{\\raggedright\\lineskip=1.5ex\n");
    for (index, (token, glossed)) in analysis.tokens.iter().zip(&glosses).enumerate() {
        let (form, romaji) = (escape::latex(&analysis.shown_form(index)), token.romaji.as_deref()?);
        // The Latin font lacks a kanji that has no known reading, and most symbols.
        let font = if romaji.chars().all(is_latin) { "" } else { r"\widefont " };
        let (romaji, gloss) = (escape::latex(romaji), gloss_line(token, glossed));
        out += &format!("\\glossed{{{form}}}{{{font}{romaji}}}{{{gloss}}}%\n");
    }
    Some(out + "}")
}

/// Kozue does not translate, so a content word has its lemma, for the author to replace.
fn gloss_line(token: &Token, glossed: &Glossed) -> String {
    let mut parts = Vec::new();
    if glossed.function.is_none() && token.xpos().juman() != Some(Juman::Special) {
        parts.push(escape::latex(&token.lemma));
    }
    parts.extend(glossed.parts().map(|gloss| format!(r"\leipzig{{{}}}", gloss.as_ref().to_lowercase())));
    parts.join(".")
}

fn is_latin(character: char) -> bool {
    character <= '\u{17f}' || "‘’“”–—…€".contains(character)
}

/// A plain array, since no CCG style file is standard.
pub fn derivation(analysis: &Analysis, terms: &[Vec<String>]) -> String {
    let steps = steps(&analysis.derivations);
    let words: Vec<_> = (0..analysis.tokens.len())
        .map(|word| format!(r"\text{{{}}}", escape::latex(&analysis.shown_form(word))))
        .collect();
    let mut out =
        format!("$\\begin{{array}}{{*{{{}}}{{c}}}}\n{} \\\\[-4pt]\n", words.len(), words.join(" & "));
    for height in 0..=steps.iter().map(|step| step.height).max().unwrap_or(0) {
        let row = |cell: &dyn Fn(usize, &Step) -> String| {
            let (mut cells, mut column) = (Vec::new(), 0);
            for (index, step) in steps.iter().enumerate().filter(|(_, step)| step.height == height) {
                cells.extend((column..step.span.start).map(|_| String::new()));
                cells.push(format!(r"\multicolumn{{{}}}{{c}}{{{}}}", step.span.len(), cell(index, step)));
                column = step.span.end;
            }
            cells.join(" & ")
        };
        let lines = row(&|_, step| format!(r"\ccgline{{{}}}", step.rule.map(rule).unwrap_or_default()));
        out += &format!("{lines} \\\\[-2pt]\n{} \\\\[-2pt]\n", row(&|_, step| category(step.category)));
        if !terms.is_empty() {
            out += &format!("{} \\\\\n", row(&|index, _| stacked(&terms[index], 'c')));
        }
    }
    out + r"\end{array}$"
}

fn formulas(meaning: Result<&Meaning, &NoMeaning>) -> String {
    let meaning = match meaning {
        Ok(meaning) => meaning,
        Err(reason) => return reason.message(Language::English).into(),
    };
    let scopes = std::iter::once(meaning.formula.clone()).chain(meaning.other_scopes());
    let lines: Vec<_> = scopes.flat_map(|formula| meanings::lines(&meaning.shown(&formula), 90)).collect();
    format!("${}$", stacked(&lines, 'l'))
}

fn stacked(lines: &[String], alignment: char) -> String {
    let lines: Vec<_> = lines.iter().map(|line| term(line)).collect();
    format!(r"\begin{{array}}[t]{{@{{}}{alignment}@{{}}}}{}\end{{array}}", lines.join(r"\\"))
}

/// A line of a term in the signs of textbooks, as mathematics.
fn term(line: &str) -> String {
    let sign = |sign: char| {
        let commands = [
            r"\lambda ",
            r"\forall ",
            r"\exists ",
            r"\iota ",
            r"\neg ",
            r"\wedge ",
            r"\vee ",
            r"\to ",
            r"\leftrightarrow ",
            r"\top ",
        ];
        let command =
            "λ∀∃ι¬∧∨→↔⊤".chars().position(|own| own == sign).map(|place| commands[place].to_owned());
        command.or_else(|| "().,= ".contains(sign).then(|| sign.to_string()))
    };
    let mut out = String::new();
    for piece in line.split_inclusive(|letter| sign(letter).is_some()) {
        let last = piece.chars().next_back().and_then(sign);
        let name = if last.is_some() { &piece[..piece.floor_char_boundary(piece.len() - 1)] } else { piece };
        out += &match name.as_bytes() {
            [] => String::new(),
            [letter, digits @ ..]
                if letter.is_ascii_alphabetic() && digits.iter().all(u8::is_ascii_digit) =>
            {
                format!("{}_{{{}}}", &name[..1], &name[1..])
            }
            _ => format!(r"\text{{{}}}", escape::latex(name)),
        };
        out.extend(last);
    }
    out
}

fn category(category: &Category) -> String {
    let spell = |letter: char| match letter {
        '\\' => r"\backslash ".into(),
        '[' => "_{".into(),
        ']' => "}".into(),
        '_' => r"\_".into(),
        _ if letter.is_ascii() && letter != '\'' => letter.to_string(),
        _ => format!(r"\text{{{letter}}}"),
    };
    format!(r"\ccgcat{{{}}}", category.to_string().chars().map(spell).collect::<String>())
}

fn rule(rule: Rule) -> String {
    match Symbol::of(rule) {
        Symbol::Word(word) => format!(r"\mathrm{{{word}}}"),
        Symbol::Arrow { slash, letter, degree, crossed } => {
            let letter = match letter {
                None => String::new(),
                Some('∃') => r"\exists".into(),
                Some(letter) => format!(r"\mathbf{{{letter}}}"),
            };
            let cross = if crossed { r"_{\times}" } else { "" };
            let power = degree.map(|degree| format!("^{degree}")).unwrap_or_default();
            format!("{{{}}}{letter}{cross}{power}", slash.arrow())
        }
    }
}

fn dependencies(analysis: &Analysis) -> String {
    let arcs = Arcs::new(analysis, &Settings::default());
    let mut out = String::from("\\begin{dependency}[edge slant=0pt]\n\\begin{deptext}[column sep=2em]\n");
    for (index, unit) in arcs.units.iter().enumerate() {
        out += &format!("{{{}}}", escape::latex(&unit.text(analysis)));
        let Some(next) = arcs.units.get(index + 1) else { break };
        // An arc between neighbours needs room for its label.
        let between =
            [(unit, index + 1), (next, index)].into_iter().find(|(unit, other)| unit.head == Some(*other));
        out += &match between.map_or(0, |(unit, _)| unit.label.len().saturating_sub(4)) {
            0 => r" \& ".into(),
            letters => format!(r" \&[{}pt] ", 4 * letters),
        };
    }
    out += " \\\\\n\\end{deptext}\n";
    let top = arcs.units.iter().map(|unit| unit.level).max().unwrap_or(0);
    for (unit, column) in arcs.units.iter().zip(1..) {
        let (label, height) = (escape::latex(&unit.label), 3 * unit.level);
        let unlabelled = if label.is_empty() { ", hide label" } else { "" };
        let edge = |from, to| {
            format!("\\depedge[edge height={height}ex{unlabelled}]{{{from}}}{{{to}}}{{{label}}}\n")
        };
        out += &match (unit.head, arcs.between_bunsetsu) {
            (Some(head), true) => edge(column, head + 1),
            (Some(head), false) => edge(head + 1, column),
            (None, true) => String::new(),
            (None, false) => format!("\\deproot[edge height={}ex]{{{column}}}{{{label}}}\n", 3 * top + 5),
        };
    }
    out + r"\end{dependency}"
}
