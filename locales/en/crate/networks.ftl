# $cause is the processor's or GPU's own account, in English.
network-failed = the network could not be run: { $cause }
network-gave-no-number = the network could not be run: its output is not a number
# A scale is how far a wavelet is stretched.
wavelet-scale-out-of-range = the scale { $scale } is not from 1 to 10,000
