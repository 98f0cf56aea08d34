//! Formulas.

use bioscape_model::{Binary, Feel, Span, Statistic, Structure, Unary};

use super::{Name, Region, join};

/// An expression in postfix order, so that a long sum is not a deep tree.
#[derive(Clone, Debug)]
pub struct Formula {
    pub steps: Vec<Step>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// Never negative.
    Number(f64),
    /// With a unit, as it is written between its brackets.
    Measured(f64, Box<Name>),
    Name(Name),
    Unary(Unary),
    Binary(Binary),
    /// It comes after its condition and its two branches.
    If(Span),
    Call(Box<Call>),
    Curve(Box<Curve>),
    Sense(Box<Sense>, Span),
}

/// A sense that names something other than a value.
#[derive(Clone, Debug)]
pub enum Sense {
    Inside(Region),
    Elevation(Region),
    /// Its name may be any column of entities, and its region is the liquid over the substratum.
    Film(Structure, Selector),
    /// It comes after its radius.
    Near(Selector),
    Occupied(Selector),
    Axis(usize),
    /// Of a column or an entity.
    Count(Name),
    Aggregate(Aggregate),
    /// Those of a kind that an entity has.
    Bonds(Name),
    /// Of a field, along an axis.
    Gradient(Name, usize),
    /// Over a field's voxels.
    OfField(Statistic, Name, Option<Region>),
    /// Of a field or a flow, through a flat region.
    Flux(Name, Region),
    Flow(Name, Feel),
}

/// `X where c in region`, for an entity or a group.
#[derive(Clone, Debug)]
pub struct Selector {
    pub name: Name,
    pub filter: Option<Formula>,
    pub region: Option<Region>,
}

/// `curve(t, "path", "first", "second")`. It comes after its `t`.
#[derive(Clone, Debug)]
pub struct Curve {
    /// Relative to the model.
    pub path: Name,
    pub headers: [Name; 2],
    pub span: Span,
}

/// `count(X where c)` is a sum of 1.
#[derive(Clone, Debug)]
pub struct Aggregate {
    pub statistic: Statistic,
    pub members: Selector,
    pub value: Formula,
    /// The share of a `quantile`, which replaces that of the statistic.
    pub share: Option<Formula>,
}

pub const STATISTICS: [(&str, Statistic); 7] = [
    ("sum", Statistic::Sum),
    ("mean", Statistic::Mean),
    ("sd", Statistic::StandardDeviation),
    ("min", Statistic::Min),
    ("max", Statistic::Max),
    ("median", Statistic::Quantile(0.5)),
    ("quantile", Statistic::Quantile(0.0)),
];

/// A function that is called by name, after its arguments. Which one that is depends on the model's own.
#[derive(Clone, Debug)]
pub struct Call {
    pub name: Name,
    pub arguments: usize,
    pub span: Span,
}

impl Formula {
    pub fn number(number: f64, span: Span) -> Self {
        Self { steps: vec![Step::Number(number)], span }
    }

    pub fn name(name: Name) -> Self {
        Self { span: name.span, steps: vec![Step::Name(name)] }
    }

    /// `span` is the place of the whole.
    pub fn apply(mut self, function: Unary, span: Span) -> Self {
        self.steps.push(Step::Unary(function));
        Self { span, ..self }
    }

    pub fn combine(mut self, function: Binary, right: Self) -> Self {
        self.steps.extend(right.steps);
        self.steps.push(Step::Binary(function));
        Self { span: join(self.span, right.span), ..self }
    }

    /// `span` is the place of the whole.
    pub fn call(name: Name, arguments: Vec<Self>, span: Span) -> Self {
        let call = Step::Call(Box::new(Call { name, arguments: arguments.len(), span }));
        let mut arguments = arguments.into_iter().map(|argument| argument.steps);
        let mut steps = arguments.next().unwrap_or_default();
        steps.extend(arguments.flatten().chain([call]));
        Self { steps, span }
    }

    pub fn sense(sense: Sense, span: Span) -> Self {
        Self { steps: vec![Step::Sense(Box::new(sense), span)], span }
    }

    /// Itself and the formulas in its senses, which have scopes of their own.
    pub fn with_inner(&self) -> Vec<&Self> {
        let inner = self.senses().flat_map(|sense| match sense {
            Sense::Aggregate(Aggregate { members, value, share, .. }) => {
                members.filter.iter().chain([value]).chain(share).collect()
            }
            Sense::Film(_, members) | Sense::Near(members) | Sense::Occupied(members) => {
                members.filter.iter().collect()
            }
            _ => Vec::new(),
        });
        [self].into_iter().chain(inner.flat_map(Self::with_inner)).collect()
    }

    /// Its names, with those in the `where` of each `near`, which may be the looker's.
    pub fn visible_names(&self) -> Vec<&Name> {
        let filters = self.senses().filter_map(|sense| match sense {
            Sense::Near(members) => members.filter.as_ref(),
            _ => None,
        });
        self.names().chain(filters.flat_map(Self::visible_names)).collect()
    }

    pub fn senses(&self) -> impl Iterator<Item = &Sense> {
        self.steps
            .iter()
            .filter_map(|step| if let Step::Sense(sense, _) = step { Some(&**sense) } else { None })
    }

    pub fn calls(&self) -> impl Iterator<Item = &Call> {
        self.steps.iter().filter_map(|step| if let Step::Call(call) = step { Some(&**call) } else { None })
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.steps.iter().filter_map(|step| if let Step::Name(name) = step { Some(name) } else { None })
    }
}
