//! What can go wrong, and how a run is stopped early.

use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    InputBytes,
    Depth,
    Attributes,
    Output,
    Nodes,
    Work,
    /// What entities or decompression add to a file.
    Expansion,
}

impl Limit {
    /// The key of `limits` that raises it.
    pub fn option(self) -> &'static str {
        match self {
            Self::InputBytes => "inputBytes",
            Self::Depth => "depth",
            Self::Attributes => "attributes",
            Self::Output | Self::Nodes | Self::Work | Self::Expansion => "outputRatio",
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Error {
    /// The policy is malformed, contradicts itself or would let script through.
    Policy(String),
    /// What was given as a page's address cannot be one.
    Address,
    /// The input passed a limit, whose value was `max`.
    Limit { limit: Limit, max: usize },
    /// The bytes cannot be decoded.
    Data(String),
    /// A file is not well-formed, or not SVG. Lines and columns count from 1.
    Syntax { verdict: &'static str, problem: &'static str, line: usize, column: usize },
    /// A hook asked to stop. Its owner knows why.
    Hook,
    /// ammonia found something in the result that the policy forbids, which is a bug here.
    Unsafe,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Policy(message) | Self::Data(message) => f.write_str(message),
            Self::Syntax { verdict, problem, line, column } => {
                write!(f, "The file is {verdict} at line {line}, column {column}: {problem}")
            }
            Self::Address => f.write_str(
                "The \"url\" option must be an absolute URL such as \"https://example.org/\"",
            ),
            Self::Hook => f.write_str("A hook failed"),
            Self::Unsafe => {
                f.write_str("A bug in Ferrule stopped the call: ammonia refused the result")
            }
            Self::Limit { limit, max } => {
                match limit {
                    Limit::InputBytes => write!(f, "The input is larger than {max} bytes"),
                    Limit::Depth => write!(f, "The nesting depth is greater than {max}"),
                    Limit::Attributes => write!(f, "A tag has more than {max} attributes"),
                    Limit::Output => write!(f, "The output would be larger than {max} bytes"),
                    Limit::Nodes => write!(f, "Reopened elements would take over {max} bytes"),
                    Limit::Work => write!(f, "The markup takes too much work for its size"),
                    Limit::Expansion => write!(
                        f,
                        "The file expands by more than {max} bytes, or its entities nest too deeply"
                    ),
                }?;
                write!(f, "; raise limits.{} to allow it", limit.option())
            }
        }
    }
}

impl std::error::Error for Error {}

/// Why the stream reader handed an input over to the tree reader.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GiveUp {
    /// Not final: the stream reader tries again, with a draft.
    NeedsDraft,
    MisnestedFormatting,
    FosterParenting,
    ManyReopenedElements,
    DeepNesting,
    DocumentStructure,
    RareSyntax,
}

impl GiveUp {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::NeedsDraft => "nodes that move",
            Self::MisnestedFormatting => "misnested formatting",
            Self::FosterParenting => "content outside table cells",
            Self::ManyReopenedElements => "many reopened elements",
            Self::DeepNesting => "deep nesting",
            Self::DocumentStructure => "document structure",
            Self::RareSyntax => "rare syntax",
        }
    }
}

/// Small enough to be returned in a register from every step of a run.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    GiveUp(GiveUp),
    Limit(Limit),
    Hook,
    Unsafe,
    /// The XML reader has kept the error.
    Malformed,
}

pub type Flow<T = ()> = Result<T, Stop>;
