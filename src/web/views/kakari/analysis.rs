//! What stands under the figure: the analyses, the reason for each arc, and what was last learned.

use yew::prelude::*;

use crate::figure::kakari::{change, dependency, level_name, reason};
use crate::kakari::Arc;
use crate::limits;
use crate::web::jobs::kakari::Answer;
use crate::web::page::Page;
use crate::web::widgets::arrow;

pub fn stepper(page: &Page, &Answer { count, rank, .. }: &Answer, go: &Callback<usize>) -> Html {
    let to = |rank: Option<usize>| {
        rank.filter(|&rank| rank < limits::READINGS && (rank as f64) < count)
            .map(|rank| go.reform(move |_| rank))
    };
    let (place, total) = (
        rank + 1,
        if count < 1e9 { format!("{count}") } else { format!("{count:.1e}").replace('e', " × 10^") },
    );
    // The back-off allows every tree, so their number says only how long the sentence is.
    let is_many = count > limits::READINGS as f64;
    let said = match is_many {
        true => page.ui.say(
            format!("Analysis {place} of the best {}", limits::READINGS),
            format!("解析 {place} / 上位 {}", limits::READINGS),
        ),
        false => page.ui.say(format!("Analysis {place} of {total}"), format!("解析 {place} / {total}")),
    };
    let all = is_many.then(|| {
        page.ui.say(
            format!("This level allows {total} trees."),
            format!("このレベルで可能な木は {total} 通りです。"),
        )
    });
    html! {
        if count > 0.0 {
            <div class="row stepper">
                {arrow("‹", page.ui.say("Better analysis", "前の解析"), to(rank.checked_sub(1)))}
                <span class="reading" role="status" title={all}>{said}</span>
                {arrow("›", page.ui.say("Next analysis", "次の解析"), to(Some(place)))}
            </div>
        }
    }
}

/// Why there is no analysis, if there is none.
pub fn obstacle(page: &Page, answer: &Answer) -> Option<Html> {
    let names: String =
        answer.headless.iter().map(|&index| format!("「{}」", answer.phrases[index].text)).collect();
    let cause = match names.is_empty() {
        true => page.ui.say("the arcs that it allows would cross", "可能な係り受けが交差します").into(),
        false => {
            page.ui.say(format!("it knows no head for {names}"), format!("{names}の係り先が見つかりません"))
        }
    };
    let message = page.ui.say(
        format!("This level has no analysis: {cause}. Of the back-off’s best analysis, only the arcs that it allows are drawn."),
        format!("このレベルでは解析できません。{cause}。バックオフの最良の解析のうち、このレベルで可能な弧だけを示します。"),
    );
    (answer.count == 0.0).then(|| html!(<p class="note obstacle">{message}</p>))
}

/// With `compares`, the best analysis marks the heads that the corrections have moved.
pub fn reasons(page: &Page, answer: &Answer, compares: bool) -> Html {
    let (phrases, lang) = (&answer.phrases, page.ui);
    let row = |(dependent, arc): (usize, &Option<Arc>)| {
        let arc = arc.as_ref()?;
        let before =
            answer.untaught.get(dependent).filter(|&&head| compares && answer.rank == 0 && head != arc.head);
        let before = before.map(|&head| &phrases[head].text).map(|text| {
            page.ui.say(format!("before your corrections: {text}"), format!("訂正前の係り先: {text}"))
        });
        Some(html! {
            <tr>
                <td>
                    <span class="pair" lang="ja">{format!("{} → {}", phrases[dependent].text, phrases[arc.head].text)}</span>
                    {before.map(|before| html!(<small class="moved">{before}</small>))}
                </td>
                <td>{level_name(arc.reason.level(), lang)}</td>
                <td>{reason(arc, &phrases[dependent], &phrases[arc.head], lang)}</td>
            </tr>
        })
    };
    html! {
        if answer.arcs.iter().any(Option::is_some) {
            <table class="reasons">
                <thead><tr>
                    <th>{page.ui.say("Arc", "係り受け")}</th><th>{page.ui.say("Level", "レベル")}</th><th>{page.ui.say("Why it is allowed", "根拠")}</th>
                </tr></thead>
                <tbody>{for answer.arcs.iter().enumerate().filter_map(row)}</tbody>
            </table>
        }
    }
}

pub fn latest(page: &Page, answer: &Answer) -> Option<Html> {
    let (correction, changed) = answer.latest.as_ref()?;
    Some(html! {
        <div class="panel learned">
            <strong>{page.ui.say("Last learned: ", "最後に学習したこと: ")}<span lang="ja">{dependency(&correction.dependency)}</span></strong>
            <ul>{for change(changed, page.ui).into_iter().map(|line| html!(<li>{line}</li>))}</ul>
        </div>
    })
}
