package dragpass.orbit;

import dragpass.numeric.Samples;

/** One line of the linearised problem: a residual, and the partials of its computed value by every parameter. */
record Row(Residual residual, Samples partials) {}
