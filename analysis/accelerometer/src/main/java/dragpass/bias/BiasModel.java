package dragpass.bias;

/** The shape of the bias in time. */
public enum BiasModel {
    LINEAR,
    CONSTANT,
    /** One pass fixes a curvature poorly, so this has about five times the error of a line. */
    QUADRATIC
}
