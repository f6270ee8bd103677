//! Any text as an identifier. Users' code names the results, so they never change.

/// The name as a Rust variant or type: `5th Edition` is `P5thEdition`, `PWB 1.0` is `Pwb1_0`.
pub fn upper_camel_case(name: &str) -> String {
    let mut identifier = String::new();
    for word in name.split(|c| !is_kept(c)) {
        // Without this, `1.11` and `11.1` would be the same.
        if identifier.ends_with(char::is_numeric) && word.starts_with(char::is_numeric) {
            identifier.push('_');
        }
        push_word(&mut identifier, &word.chars().collect::<Vec<_>>());
    }
    if identifier.is_empty() {
        identifier.extend(name.chars().map(|symbol| format!("{:x}", u32::from(symbol))));
    }
    if !name.starts_with(is_letter) || identifier == "Self" {
        identifier.insert(0, 'P');
    }
    identifier
}

/// As [`upper_camel_case`], with a word for each symbol: `C++` is `CPlusPlus`.
pub(super) fn with_symbols(name: &str) -> String {
    const WORDS: &str = "!Bang \"Quote #Hash $Dollar %Percent &And 'Prime (Open )Close *Star +Plus ,Comma \
        -Minus .Dot /Slash :Colon ;Semicolon <Less =Equals >Greater ?Question @At [OpenBracket \
        \\Backslash ]CloseBracket ^Caret _Underscore `Backtick {OpenBrace |Bar }CloseBrace ~Tilde";
    // A name that starts with a space would get a `P`.
    let gap = |spelled: &str| if spelled.is_empty() { "" } else { " " };
    let mut spelled = String::new();
    for c in name.chars() {
        if is_kept(c) || c == ' ' {
            spelled.push(c);
        } else if let Some(word) = WORDS.split(' ').find_map(|word| word.strip_prefix(c)) {
            spelled += &format!("{}{word} ", gap(&spelled));
        } else {
            spelled += &format!("{}U{:04x} ", gap(&spelled), u32::from(c));
        }
    }
    upper_camel_case(&spelled)
}

/// As [`upper_camel_case`], with the 32-bit FNV-1a hash of the name after it.
pub(super) fn with_hash(name: &str) -> String {
    let feed = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x100_0193);
    format!("{}_{:08x}", upper_camel_case(name), name.bytes().fold(0x811C_9DC5, feed))
}

/// Capitalises the word, and lowers each run of capitals: `HTTPServer` is `HttpServer`.
fn push_word(identifier: &mut String, word: &[char]) {
    for (index, &c) in word.iter().enumerate() {
        let starts_word = word.get(index + 1).is_some_and(|next| next.is_lowercase());
        if index == 0 {
            identifier.extend(c.to_uppercase());
        } else if word[index - 1].is_uppercase() && !starts_word {
            identifier.extend(c.to_lowercase());
        } else {
            identifier.push(c);
        }
    }
}

fn is_kept(c: char) -> bool {
    c.is_alphanumeric() && unicode_ident::is_xid_continue(c)
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && unicode_ident::is_xid_start(c)
}

/// Whether the name is a capitalised identifier, which rules out the keywords of Rust and C.
#[cfg(feature = "compile")]
pub(super) fn is_type(name: &str) -> bool {
    name.starts_with(|c: char| is_letter(c) && !c.is_lowercase())
        && name.chars().all(unicode_ident::is_xid_continue)
        && name != "Self"
}

/// An identifier in ASCII, which every C compiler takes: `Ж` is `U0416`.
#[cfg(feature = "compile")]
pub(super) fn ascii(identifier: &str) -> String {
    let spell = |c: char| if c.is_ascii() { c.into() } else { format!("U{:04x}", u32::from(c)) };
    identifier.chars().map(spell).collect()
}

/// An ASCII identifier in camel case, as snake case: `PlanItem` is `plan_item`.
#[cfg(feature = "compile")]
pub(super) fn snake_case(identifier: &str) -> String {
    let mut snake = String::new();
    let mut previous = '_';
    let mut rest = identifier.chars().peekable();
    while let Some(c) = rest.next() {
        let ends_run =
            !previous.is_uppercase() || rest.peek().is_some_and(char::is_ascii_lowercase);
        if c.is_uppercase() && previous != '_' && ends_run {
            snake.push('_');
        }
        snake.push(c.to_ascii_lowercase());
        previous = c;
    }
    snake
}

/// Whether a name is lower-case ASCII words with `_` between them, as a function's is in any language.
pub fn is_function(name: &str) -> bool {
    let mut last = b'_';
    for &byte in name.as_bytes() {
        if !matches!((last, byte), (_, b'a'..=b'z' | b'0'..=b'9') | (b'a'..=b'z' | b'0'..=b'9', b'_'))
        {
            return false;
        }
        last = byte;
    }
    last != b'_' && name.as_bytes()[0].is_ascii_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_letter_and_digit_gives_an_identifier() {
        for c in ('\0'..=char::MAX).filter(|c| c.is_alphanumeric()) {
            let identifier = upper_camel_case(&format!("{c}A{c}"));
            assert!(identifier.starts_with(unicode_ident::is_xid_start), "{c:?}");
            assert!(identifier.chars().all(unicode_ident::is_xid_continue), "{c:?}");
        }
    }
}
