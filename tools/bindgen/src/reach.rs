//! What a module can never reach if some of its functions are never entered. It follows the linker's
//! own record of what refers to what, so it is as sure as the linker's removal of unused code.

use std::collections::HashSet;
use std::ops::Range;

use wasmparser::{KnownCustom, Linking, RelocationType, SymbolInfo};

use crate::Outcome;
use crate::layout::Layout;

pub struct Unreached<'a> {
    pub functions: HashSet<&'a str>,
    /// By address in memory.
    pub is_data: Vec<bool>,
}

/// A function or a piece of data.
#[derive(Clone)]
struct Item {
    bytes: Range<usize>,
    function: Option<usize>,
}

/// `linked` is as the linker leaves it with `--emit-relocs`.
pub fn unreached<'a>(linked: &Layout<'a>, is_cut: impl Fn(&str) -> bool) -> Outcome<Unreached<'a>> {
    let (symbols, references) = (symbols(linked)?, references(linked)?);
    let size = linked.sections.last().map_or(0, |last| last.end);
    let (mut is_reached, mut is_followed) = (vec![false; size], vec![false; symbols.len()]);
    let mut waiting = Vec::from_iter(linked.exported.iter().map(|&index| function(linked, index)));
    while let Some(Item { bytes, function }) = waiting.pop() {
        if function.is_some_and(|index| is_cut(linked.functions[index].name)) {
            continue;
        }
        is_reached[bytes.clone()].fill(true);
        let place = |byte| references.partition_point(|&(from, _)| from < byte);
        for &(_, symbol) in &references[place(bytes.start)..place(bytes.end)] {
            if !std::mem::replace(&mut is_followed[symbol], true) {
                waiting.extend(symbols[symbol].clone());
            }
        }
    }

    let (reached, others): (Vec<_>, Vec<_>) =
        linked.functions.iter().partition(|it| it.body.is_empty() || is_reached[it.body.start]);
    let mut functions = HashSet::from_iter(others.iter().map(|it| it.name));
    for namesake in reached {
        functions.remove(namesake.name);
    }
    // Bytes that no symbol claims stay.
    let mut is_spare = vec![false; size];
    for item in symbols.iter().flatten().filter(|item| item.function.is_none()) {
        item.bytes.clone().for_each(|byte| is_spare[byte] = !is_reached[byte]);
    }
    let mut is_data = Vec::new();
    for segment in &linked.segments {
        is_data.resize(is_data.len().max(segment.address + segment.bytes.len()), false);
        is_data[segment.address..][..segment.bytes.len()]
            .copy_from_slice(&is_spare[segment.bytes.clone()]);
    }
    Ok(Unreached { functions, is_data })
}

fn function(linked: &Layout, index: usize) -> Item {
    Item { bytes: linked.functions[index].body.clone(), function: Some(index) }
}

/// By index; `None` for those that have no bytes in the file.
fn symbols(linked: &Layout) -> Outcome<Vec<Option<Item>>> {
    let mut symbols = Vec::new();
    for (_, custom) in &linked.customs {
        let KnownCustom::Linking(linking) = custom else { continue };
        for part in linking.subsections() {
            let Linking::SymbolTable(table) = part? else { continue };
            for symbol in table {
                symbols.push(match symbol? {
                    SymbolInfo::Func { index, .. } => Some(function(linked, index as usize)),
                    // Data that starts as zeros has no segment.
                    SymbolInfo::Data { symbol: Some(data), .. } => {
                        linked.segments.get(data.index as usize).map(|segment| {
                            let start = segment.bytes.start + data.offset as usize;
                            Item { bytes: start..start + data.size as usize, function: None }
                        })
                    }
                    _ => None,
                });
            }
        }
    }
    if symbols.is_empty() {
        return Err("the module was not linked with --emit-relocs".into());
    }
    Ok(symbols)
}

/// Each place in the file that refers to a symbol, with the symbol's index, in order.
fn references(linked: &Layout) -> Outcome<Vec<(usize, usize)>> {
    let mut references = Vec::new();
    for (_, custom) in &linked.customs {
        let KnownCustom::Reloc(section) = custom else { continue };
        let start = linked.sections[section.section_index() as usize].start;
        for entry in section.entries() {
            let entry = entry?;
            if entry.ty != RelocationType::TypeIndexLeb {
                references.push((start + entry.offset as usize, entry.index as usize));
            }
        }
    }
    references.sort_unstable();
    Ok(references)
}
