//! The four papers: what each is for, what it found, and what we find.

use yew::prelude::*;

use crate::language::Language;
use crate::web::page::Page;

#[derive(Clone, Copy, PartialEq)]
pub enum Paper {
    Yoshizawa,
    Kojima,
    Noji,
    Shirai,
}

impl Paper {
    pub const ALL: [Self; 4] = [Self::Yoshizawa, Self::Kojima, Self::Noji, Self::Shirai];

    pub fn citation(self) -> &'static str {
        match self {
            Self::Yoshizawa => {
                "吉澤智也・松崎拓也・宮尾祐介・辻井潤一 (2009) HPSG Supertagging の精度向上のための単語クラスタリング"
            }
            Self::Kojima => "小嶋大起・戸次大介・宮尾祐介・辻井潤一 (2006) 日本語 CCG の語彙項目獲得",
            Self::Noji => {
                "能地宏・宮尾祐介 (2016) 左隅型解析に基づく文法の普遍性を利用した多言語教師なし構文解析"
            }
            Self::Shirai => {
                "白井克彦・林良彦・平田裕一・久保田淳市 (1985) 係り受け解析のための辞書の構成とその学習機能"
            }
        }
    }

    pub fn title(self, ui: Language) -> &'static str {
        match self {
            Self::Yoshizawa => ui.say(
                "Word clusters for supertagging (Yoshizawa)",
                "スーパータグ付けのための単語クラスタ（吉澤ら）",
            ),
            Self::Kojima => {
                ui.say("A CCG lexicon from dependencies (Kojima)", "係り受けからの CCG 語彙獲得（小嶋ら）")
            }
            Self::Noji => ui
                .say("Grammar induction with little memory (Noji)", "記憶の制約を使う文法獲得（能地・宮尾）"),
            Self::Shirai => {
                ui.say("A kakari-uke dictionary that learns (Shirai)", "学習する係り受け辞書（白井ら）")
            }
        }
    }

    pub fn purpose(self, ui: Language) -> &'static str {
        match self {
            Self::Yoshizawa => ui.say(
                "From raw text alone, words that stand next to the same kinds of word are grouped into clusters, so that what a tagger learns of a common word also serves for a rare one.",
                "生のテキストだけから、同じような語と隣り合う語をクラスタにまとめます。タグ付け器がよく出る語で学んだことを、まれな語にも使えるようにするためです。",
            ),
            Self::Kojima => ui.say(
                "Nobody wrote Kozue’s Japanese categories word by word. They are worked out from sentences with bunsetsu dependencies, in a few passes over the tree.",
                "Kozue の日本語の範疇は、一語ずつ手で書いたものではありません。文節の係り受けが付いた文から、木を何段階か変形して求めたものです。",
            ),
            Self::Noji => ui.say(
                "A program is given many sentences as parts of speech, with no trees, and guesses which kinds of word depend on which. Does it guess better if, like people, it cannot hold deep centre embedding?",
                "木を与えず、品詞の列だけをたくさん見せて、どの品詞がどの品詞に係るかをプログラムに推測させます。人と同じく深い中央埋め込みを扱えないようにすると、推測はよくなるでしょうか。",
            ),
            Self::Shirai => ui.say(
                "This is another parser than the one in the other views. It looks up in a dictionary which words may depend on which, gives a reason for each arc, and learns from your corrections.",
                "これは、ほかの表示とは別の解析器です。どの語がどの語に係れるかを辞書で引き、弧ごとに根拠を示し、訂正から学習します。",
            ),
        }
    }

    fn found_then(self, ui: Language) -> &'static str {
        match self {
            Self::Yoshizawa => ui.say(
                "Adding the clusters did not make its HPSG supertagger more accurate.",
                "クラスタを加えても、HPSG のスーパータグ付けの精度は上がりませんでした。",
            ),
            Self::Kojima => ui.say(
                "The passes converted 51% of 30,000 newspaper sentences. Stacked particles were a common cause of failure.",
                "新聞の 3 万文のうち 51% を変換できました。失敗の主な原因の一つは、助詞の重なりでした。",
            ),
            Self::Noji => ui.say(
                "Over 18 languages, a limit on depth gave better trees than no limit, and about as good as a preference for short arcs or better.",
                "18 言語の平均で、深さを制限すると制限なしより木がよくなり、短い弧を好ませる方法と同等かそれ以上でした。",
            ),
            Self::Shirai => ui.say(
                "On a school arithmetic book, links between words analysed 33% of new sentences, clusters of words 47%, and a hierarchy over the clusters 54%.",
                "算数の教科書で、新しい文のうち単語間のリンクでは 33%、単語のクラスタでは 47%、クラスタの階層では 54% を解析できました。",
            ),
        }
    }

    fn found_now(self, ui: Language) -> &'static str {
        match self {
            Self::Yoshizawa => ui.say(
                "With a tuned penalty on large weights, clusters do help, and most on rare words.",
                "正則化の強さを調整すればクラスタは役に立ち、低頻度語で最も効きます。",
            ),
            Self::Kojima => ui.say(
                "With rules for the cases that the paper left, 99% of the sentences of two open corpora convert.",
                "論文が残した場合にも規則を与えると、公開されている二つのコーパスの文の 99% を変換できます。",
            ),
            Self::Noji => ui.say(
                "The limit on depth comes first here too, in the mean. With a verb or a noun as the root, it stays four points under the paper’s score.",
                "ここでも、平均では深さの制限が最もよい結果です。ただし根を動詞か名詞に限る条件では、論文の値を 4 ポイント下回ります。",
            ),
            Self::Shirai => ui.say(
                "On arithmetic problems the three levels come close to the paper’s. On web text they analyse under a tenth, as its words seldom repeat.",
                "算数の文章題では、三つのレベルとも論文に近い値になります。語の繰り返しが少ないウェブの文章では、1 割も解析できません。",
            ),
        }
    }

    pub fn findings(self, ui: Language) -> Html {
        html! {
            <dl class="findings">
                <dt>{ui.say("The paper", "論文")}</dt><dd>{self.found_then(ui)}</dd>
                <dt>{ui.say("Kozue", "Kozue")}</dt><dd>{self.found_now(ui)}</dd>
            </dl>
        }
    }
}

/// What a paper's own place opens with.
pub fn opening(page: &Page, paper: Paper) -> Html {
    html! {
        <div class="paper">
            <p>{paper.purpose(page.ui)}</p>
            <details>
                <summary>{page.ui.say("What the paper found, and what we find", "論文の結果と、ここでの結果")}</summary>
                {paper.findings(page.ui)}
                <cite class="muted" lang="ja">{paper.citation()}</cite>
            </details>
        </div>
    }
}
