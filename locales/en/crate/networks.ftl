network-failed = the network could not be run: the processor or GPU gave no result
network-gave-no-number = the network could not be run: its output is not a number
# A scale is how far a wavelet is stretched.
wavelet-scale-out-of-range = the scale { $scale } is not from 1 to 10,000
