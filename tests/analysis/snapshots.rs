//! Tags under words, so that a change of model is a readable diff. They record what the models say,
//! right or wrong. `INSTA_UPDATE=always cargo test` rewrites them.

use unicode_width::UnicodeWidthStr;

use crate::*;

fn table(text: &str) -> String {
    let analysis = analyze(text);
    let cells = |t: &Token| {
        [
            t.form.clone(),
            t.xpos.clone(),
            format!("{}>{}", t.deprel, head_form(&analysis, t)),
            category(t),
            t.supertag.clone(),
        ]
    };
    let mut rows = [const { String::new() }; 5];
    for column in analysis.tokens.iter().map(cells) {
        let width = column.iter().map(|cell| cell.width()).max().unwrap() + 2;
        rows.iter_mut()
            .zip(column)
            .for_each(|(row, cell)| *row += &(cell.clone() + &" ".repeat(width - cell.width())));
    }
    rows.map(|row| row.trim_end().to_owned()).join("\n")
}

#[test]
fn english() {
    let texts = [
        "The baker gave the children some bread.",
        "Which song did you say that she wrote?",
        "The letter the lawyer my aunt hired sent arrived.",
        "The bridge wasn't damaged by the storm.",
        "They promised to paint and sell the boat.",
    ];
    insta::assert_snapshot!(texts.map(table).join("\n\n"));
}

#[test]
fn japanese() {
    let texts = [
        "姉が弟に辞書を貸した。",
        "この絵は祖父が描いた。",
        "医者が患者が薬を飲んだと思った。",
        "昨日読んだ小説は面白かった。",
        "生徒が校長に呼ばれました。",
    ];
    insta::assert_snapshot!(texts.map(table).join("\n\n"));
}
