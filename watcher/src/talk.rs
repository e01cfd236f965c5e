//! Talking to the person who runs setup or a drill.

use std::io::{self, IsTerminal};

/// A new terminal has 80, and would break a longer line within a word.
const COLUMNS: usize = 79;

/// On standard error.
pub fn say(text: &str) {
    eprintln!("{}", if io::stderr().is_terminal() { wrapped(text) } else { text.to_owned() });
}

/// Says that and waits for Enter, if there is someone to press it.
pub fn pause(text: &str) -> io::Result<()> {
    if io::stdin().is_terminal() {
        eprint!("{} ", wrapped(text));
        io::stdin().read_line(&mut String::new())?;
    }
    Ok(())
}

/// An address that is longer than a line stays whole.
fn wrapped(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.split('\n') {
        for (place, word) in paragraph.split(' ').enumerate() {
            let fits = |line: &&mut String| line.chars().count() + word.chars().count() < COLUMNS;
            match lines.last_mut().filter(|line| place > 0 && fits(line)) {
                Some(line) => line.extend([" ", word]),
                None => lines.push(word.to_owned()),
            }
        }
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    #[test]
    fn lines_break_only_between_words() {
        let (word, address) = ("é".repeat(39), "x".repeat(90));
        let text = format!("\n{word} {word} a {address}\n  b");
        assert_eq!(super::wrapped(&text), format!("\n{word} {word}\na\n{address}\n  b"));
    }
}
