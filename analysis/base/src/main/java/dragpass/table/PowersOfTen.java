package dragpass.table;

/** Decimal scaling, which is correctly rounded up to {@link #EXACT}. */
final class PowersOfTen {
    /** The greatest power of ten that a double holds exactly. */
    static final int EXACT = 22;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private PowersOfTen() {}

    static double scale(double value, int exponent) {
        if (Math.abs(exponent) > EXACT) {
            return value * Math.pow(10, exponent);
        }
        return exponent < 0 ? value / POWERS[-exponent] : value * POWERS[exponent];
    }
}
