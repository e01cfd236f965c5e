//! Synthetic days from a generative adversarial network.
