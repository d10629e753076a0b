//! Every panel with its modes, for programs that choose one while running.

/// Makes an array of `$each!(Panel: modes...)`, the five mission panels first.
macro_rules! all_panels {
    ($each:ident) => {{
        use epaper::panels::*;
        [
            $each!(Se0352n14:),
            $each!(Depg0420Bnu276f14: fast partial gray),
            $each!(Depg0420Rns19af0: window),
            $each!(Depg0750Rhu590f1:),
            $each!(Depg1330Bns770f0: partial gray),
            $each!(Se0420nq04: fast partial gray),
            $each!(Gdeq042z21: window),
            $each!(Gdem133t91: partial gray),
            $each!(Gdem133z91: window),
            $each!(Depg0213Bn: partial),
            $each!(Depg0290Bs: partial),
            $each!(Gdey0213b74: fast partial gray),
            $each!(Gdey029t94: fast partial gray),
            $each!(Gdey0213z98: window),
            $each!(Gdem029c90: fast window),
        ]
    }};
}
pub(crate) use all_panels;
