//! The user's names, and whether they make distinct identifiers.

use std::collections::HashMap;

use super::identifier;
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// Everything that the user has named.
#[derive(Clone, Debug)]
pub struct Names {
    pub state: String,
    pub item: String,
    /// From bit 0 up.
    pub points: Vec<PointName>,
    pub phf_path: Option<String>,
}

#[derive(Clone, Debug)]
pub struct PointName {
    pub text: String,
    /// Where its file first mentions it.
    pub line: Option<usize>,
}

impl PointName {
    pub fn error(&self, cause: String) -> Error {
        Error::new(ErrorKind::Input, cause).on_line(self.line)
    }
}

impl Names {
    pub fn texts(&self) -> impl ExactSizeIterator<Item = &str> {
        self.points.iter().map(|point| point.text.as_str())
    }

    /// The Rust variant of each bit.
    pub fn variants(&self) -> Result<Vec<String>, Error> {
        self.identifiers(&identifier::upper_camel_case)
    }

    /// Each name as `spell` writes it, if no two come out the same.
    pub fn identifiers(&self, spell: &dyn Fn(&str) -> String) -> Result<Vec<String>, Error> {
        let mut identifiers = Vec::new();
        let mut bits = HashMap::new();
        for (bit, point) in self.points.iter().enumerate() {
            let identifier = spell(&point.text);
            if let Some(other) = bits.insert(identifier.clone(), bit) {
                let other = &self.points[other];
                let place = other.line.map(|line| format!(" (line {line})")).unwrap_or_default();
                return Err(point.error(format!(
                    "{} and {}{place} both become the identifier {}; rename one",
                    Quoted(&point.text),
                    Quoted(&other.text),
                    Quoted(&identifier)
                )));
            }
            identifiers.push(identifier);
        }
        Ok(identifiers)
    }

    pub fn check_types(&self) -> Result<(), Error> {
        let cause = match [&self.state, &self.item].iter().find(|name| !identifier::is_type(name)) {
            Some(name) => format!(
                "{} cannot name a type; use a capitalised identifier, such as {}",
                Quoted(name),
                Quoted(&identifier::upper_camel_case(name))
            ),
            None if self.state == self.item => {
                format!("the type and the enum of its points are both named `{}`", self.state)
            }
            None => return Ok(()),
        };
        Err(Error::new(ErrorKind::Input, cause))
    }
}
