package dragpass.bias;

/** The shape of the bias in time. */
public enum BiasModel {
    LINEAR,
    CONSTANT
}
