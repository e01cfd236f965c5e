//! The boundary between Python and the research library.
