//! Where a module's functions and data lie in its file.

use std::ops::Range;

use wasmparser::{DataKind, KnownCustom, Name, Operator, Parser, Payload, TypeRef};

use crate::Outcome;

#[derive(Default)]
pub struct Layout<'a> {
    /// By index; the imported ones come first, and have no body.
    pub functions: Vec<Function<'a>>,
    pub segments: Vec<Segment>,
    pub exported: Vec<usize>,
    /// The contents of each section.
    pub sections: Vec<Range<usize>>,
    pub customs: Vec<(usize, KnownCustom<'a>)>,
}

#[derive(Default)]
pub struct Function<'a> {
    pub name: &'a str,
    pub body: Range<usize>,
}

pub struct Segment {
    /// In memory.
    pub address: usize,
    pub bytes: Range<usize>,
}

/// A function's name without the hash that wasm-bindgen takes off an export's.
fn lasting(name: &str) -> &str {
    let is_hash = |end: &str| end.len() == 16 && end.bytes().all(|it| it.is_ascii_hexdigit());
    name.rsplit_once('_').filter(|(_, end)| is_hash(end)).map_or(name, |(stem, _)| stem)
}

impl<'a> Layout<'a> {
    pub fn of(module: &'a [u8]) -> Outcome<Self> {
        let mut layout = Self::default();
        for payload in Parser::new(0).parse_all(module) {
            let payload = payload?;
            layout.sections.extend(payload.as_section().map(|(_, contents)| contents));
            layout.note(payload)?;
        }
        Ok(layout)
    }

    fn note(&mut self, payload: Payload<'a>) -> Outcome<()> {
        match payload {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    if let TypeRef::Func(_) = import?.ty {
                        self.functions.push(Function::default());
                    }
                }
            }
            Payload::ExportSection(exports) => {
                for export in exports {
                    let export = export?;
                    if export.kind == wasmparser::ExternalKind::Func {
                        self.exported.push(export.index as usize);
                    }
                }
            }
            Payload::CodeSectionEntry(body) => {
                self.functions.push(Function { name: "", body: body.range() });
            }
            Payload::DataSection(segments) => {
                for segment in segments {
                    let segment = segment?;
                    let DataKind::Active { offset_expr, .. } = segment.kind else {
                        return Err("a data segment has no address".into());
                    };
                    let Operator::I32Const { value } = offset_expr.get_operators_reader().read()?
                    else {
                        return Err("a data segment has no fixed address".into());
                    };
                    let bytes = segment.range.end - segment.data.len()..segment.range.end;
                    self.segments.push(Segment { address: value as usize, bytes });
                }
            }
            Payload::CustomSection(custom) => {
                if let KnownCustom::Name(parts) = custom.as_known() {
                    for part in parts {
                        let Name::Function(names) = part? else { continue };
                        for naming in names {
                            let naming = naming?;
                            self.functions[naming.index as usize].name = lasting(naming.name);
                        }
                    }
                }
                self.customs.push((self.sections.len() - 1, custom.as_known()));
            }
            _ => {}
        }
        Ok(())
    }

    /// The module without the custom sections that `is_dropped` picks.
    pub fn without(&self, module: &[u8], is_dropped: fn(&KnownCustom) -> bool) -> Vec<u8> {
        const HEADER: usize = 8;
        let (mut kept, mut start) = (module[..HEADER].to_vec(), HEADER);
        for (place, contents) in self.sections.iter().enumerate() {
            if !self.customs.iter().any(|(own, custom)| *own == place && is_dropped(custom)) {
                kept.extend_from_slice(&module[start..contents.end]);
            }
            start = contents.end;
        }
        kept
    }
}
