"""The parts from which `fit.Fitter` designs a low-distortion grid."""
