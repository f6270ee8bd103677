//! The user's names, and a distinct identifier for each.

use std::collections::HashMap;

use super::{canonical, identifier};
#[cfg(feature = "compile")]
use crate::{Error, ErrorKind, quoting::Quoted};

/// Everything that the user has named.
#[derive(Clone, Debug)]
pub struct Names {
    pub state: String,
    #[cfg_attr(not(feature = "compile"), expect(dead_code, reason = "only files need it"))]
    pub item: String,
    /// From bit 0 up.
    pub points: Vec<PointName>,
    pub phf_path: Option<String>,
}

#[derive(Clone, Debug)]
pub struct PointName {
    pub text: String,
    /// Where its file first mentions it.
    #[cfg_attr(not(feature = "compile"), expect(dead_code, reason = "only files need it"))]
    pub line: Option<usize>,
}

impl PointName {
    #[cfg(feature = "compile")]
    pub fn error(&self, cause: String) -> Error {
        Error::new(ErrorKind::Input, cause).on_line(self.line)
    }
}

impl Names {
    pub fn texts(&self) -> impl ExactSizeIterator<Item = &str> {
        self.points.iter().map(|point| point.text.as_str())
    }

    /// The Rust variant of each bit.
    pub fn variants(&self) -> Vec<String> {
        self.identifiers(&canonical::decomposed)
    }

    /// An UpperCamelCase identifier for each bit, such that `key` tells them all apart.
    ///
    /// A name takes its first spelling that is free and that no other name tries in the same round,
    /// so the sequence of the names does not matter. Users' code has the results: they never change.
    pub fn identifiers(&self, key: &dyn Fn(&str) -> String) -> Vec<String> {
        let spellings: [fn(&str) -> Option<String>; 3] = [
            |name| Some(identifier::upper_camel_case(name)),
            |name| (identifier::upper_camel_case(name) == name).then(|| name.into()),
            |name| Some(identifier::with_symbols(name)),
        ];
        let mut identifiers = vec![String::new(); self.points.len()];
        // The number of names that have each key, or try it in this round.
        let mut holders: HashMap<String, usize> = HashMap::new();
        for spell in spellings {
            let mut claims = Vec::new();
            for (bit, point) in self.points.iter().enumerate() {
                if identifiers[bit].is_empty()
                    && let Some(identifier) = spell(&point.text)
                {
                    *holders.entry(key(&identifier)).or_default() += 1;
                    claims.push((bit, identifier));
                }
            }
            let mut lost = Vec::new();
            for (bit, identifier) in claims {
                match holders[&key(&identifier)] {
                    1 => identifiers[bit] = identifier,
                    _ => lost.push(key(&identifier)),
                }
            }
            for key in lost {
                *holders.entry(key).or_default() -= 1;
            }
        }
        for (bit, point) in self.points.iter().enumerate() {
            if identifiers[bit].is_empty() {
                identifiers[bit] = identifier::with_hash(&point.text);
                while holders.insert(key(&identifiers[bit]), 1).unwrap_or(0) > 0 {
                    identifiers[bit].push('0');
                }
            }
        }
        identifiers
    }

    #[cfg(feature = "compile")]
    pub fn check_types(&self) -> Result<(), Error> {
        let cause = match [&self.state, &self.item].iter().find(|name| !identifier::is_type(name)) {
            Some(name) => format!(
                "{} cannot name a type; use a capitalised identifier, such as {}",
                Quoted(name),
                Quoted(&identifier::upper_camel_case(name))
            ),
            None if canonical::decomposed(&self.state) == canonical::decomposed(&self.item) => {
                format!("the type and the enum of its points are both named `{}`", self.state)
            }
            None => return Ok(()),
        };
        Err(Error::new(ErrorKind::Input, cause))
    }
}
