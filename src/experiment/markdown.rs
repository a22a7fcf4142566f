//! Tables in Markdown.

pub fn table(title: &str, header: Vec<String>, lines: Vec<Vec<String>>) -> String {
    let rule = (0..header.len()).map(|column| if column == 0 { "---" } else { "--:" }.into()).collect();
    let lines = [header, rule].into_iter().chain(lines).map(|cells| format!("| {} |\n", cells.join(" | ")));
    format!("### {title}\n\n{}\n", lines.collect::<String>())
}
