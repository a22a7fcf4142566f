//! The cells of the experiment.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    Baseline,
    /// The paper's (1): the full bit string as more features.
    Full,
    /// (2): that, and its prefixes.
    Prefixes,
    /// (3): the bit string in place of a rare word.
    Replace,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Hash, Serialize)]
pub struct ClusterKind {
    /// 0 for none.
    pub clusters: usize,
    pub one_pos: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize)]
pub struct Setting {
    pub method: Method,
    #[serde(flatten)]
    pub clustering: ClusterKind,
    pub gold_pos: bool,
    /// Whether there is a penalty, tuned on dev. The paper names none.
    pub penalised: bool,
    /// One sentence in so many of the training set is used.
    pub train_every: usize,
}

impl Method {
    pub fn name(self) -> &'static str {
        match self {
            Self::Baseline => "baseline",
            Self::Full => "full string",
            Self::Prefixes => "with prefixes",
            Self::Replace => "replacement",
        }
    }
}

impl ClusterKind {
    pub fn describe(self) -> String {
        format!("{}{}", self.clusters, if self.one_pos { " of one POS" } else { "" })
    }
}

impl Setting {
    /// The same without clusters.
    pub fn baseline(self) -> Self {
        Self { method: Method::Baseline, clustering: ClusterKind::default(), ..self }
    }

    /// The row of a table: the method and its clusters.
    pub fn model(self) -> String {
        match self.method {
            Method::Baseline => self.method.name().to_owned(),
            _ => format!("{}, {}", self.method.name(), self.clustering.describe()),
        }
    }

    /// Everything else.
    pub fn conditions(self) -> String {
        let pos = if self.gold_pos { "gold POS" } else { "predicted POS" };
        let penalty = if self.penalised { "tuned penalty" } else { "no penalty" };
        match self.train_every {
            1 => format!("{pos}, {penalty}"),
            every => format!("{pos}, {penalty}, 1/{every} of the training set"),
        }
    }

    pub fn describe(self) -> String {
        format!("{}; {}", self.model(), self.conditions())
    }
}

/// The paper's two, then its remedies.
pub fn clusterings(fewest: usize) -> [ClusterKind; 5] {
    [(1, false), (2, false), (1, true), (2, true), (4, false)]
        .map(|(times, one_pos)| ClusterKind { clusters: times * fewest, one_pos })
}

/// Blocks of settings, each led by its baseline, with the paper's own first.
pub fn settings(fewest: usize, gold_pos: bool) -> Vec<Setting> {
    const METHODS: [Method; 3] = [Method::Full, Method::Prefixes, Method::Replace];
    let kinds = clusterings(fewest);
    let mut settings = Vec::new();
    let mut block = |baseline: Setting, methods: &[Method], kinds: &[ClusterKind]| {
        settings.push(baseline);
        for &method in methods {
            settings.extend(kinds.iter().map(|&clustering| Setting { method, clustering, ..baseline }));
        }
    };
    let clustering = ClusterKind::default();
    let tuned = Setting { method: Method::Baseline, clustering, gold_pos, penalised: true, train_every: 1 };
    block(Setting { penalised: false, ..tuned }, &METHODS, &kinds[..2]);
    block(tuned, &METHODS, &kinds);
    if gold_pos {
        block(Setting { gold_pos: false, ..tuned }, &METHODS, &kinds[1..2]);
    }
    for train_every in [2, 4, 8] {
        block(Setting { train_every, ..tuned }, &METHODS, &kinds[1..2]);
    }
    settings
}
