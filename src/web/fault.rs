//! What can go wrong between the page, its host and its workers.

use crate::language::Language;

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// A static file, by its path.
    File(String, Cause),
    /// A worker did not start, died or hung.
    Worker,
    /// A job refused its request, in its own words.
    Job(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Network,
    Status(u16),
    WebPage,
    CutShort,
    Altered,
    /// Its reader refused it, in its own words.
    Unreadable(String),
}

impl Fault {
    pub fn message(&self, ui: Language) -> String {
        match self {
            Self::File(path, cause) => {
                let cause = cause.message(ui);
                ui.say(
                    format!("Could not load {path}: {cause}."),
                    format!("{path} を読み込めませんでした。{cause}。"),
                )
            }
            Self::Worker => ui
                .say(
                    "The worker that runs the models stopped, or could not start.",
                    "モデルを動かすワーカーが停止したか、起動できませんでした。",
                )
                .into(),
            Self::Job(message) => message.clone(),
        }
    }
}

impl Cause {
    fn message(&self, ui: Language) -> String {
        match self {
            Self::Network => ui.say(
                "the network is down, or the server does not answer",
                "ネットワークかサーバーが応答しません",
            ),
            Self::Status(404) => {
                ui.say("the server does not have it (404)", "サーバーにファイルがありません（404）")
            }
            Self::Status(code) => {
                return ui.say(
                    format!("the server answered with error {code}"),
                    format!("サーバーがエラー {code} を返しました"),
                );
            }
            Self::WebPage => ui
                .say("the server sent a web page in its place", "サーバーが代わりにウェブページを返しました"),
            Self::CutShort => ui.say("the file was cut short", "ファイルが途中で切れています"),
            Self::Altered => ui.say(
                "the file is damaged, or belongs to another release",
                "ファイルが壊れているか、別の版のものです",
            ),
            Self::Unreadable(message) => message,
        }
        .into()
    }
}
