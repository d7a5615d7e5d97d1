package dragpass.study;

import dragpass.api.Internal;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.session.DensityUnit;

/** A unit, as people read it and as the end of a column's name. */
public enum ResultUnit {
    NONE("", ""),
    KM("km", "_km"),
    DEGREES("°", "_deg"),
    HOURS("h", "_h"),
    SECONDS("s", "_s"),
    KELVIN("K", "_k"),
    KG_KM3("kg/km³", "_kg_km3"),
    M_S("m/s", "_m_s"),
    M_S2("m/s²", "_m_s2"),
    M_S3("m/s³", "_m_s3"),
    PASCAL("Pa", "_pa"),
    W_CM2("W/cm²", "_w_cm2"),
    PER_S("1/s", "_per_s"),
    PER_S_KM("1/(s km)", "_per_s_km"),
    PERCENT("%", "_percent"),
    PERCENT_DEG("%/°", "_percent_deg"),
    KM_DEG("km/°", "_km_deg");

    private final String symbol;
    private final String suffix;

    ResultUnit(String symbol, String suffix) {
        this.symbol = symbol;
        this.suffix = suffix;
    }

    public String symbol() {
        return symbol;
    }

    String suffix() {
        return suffix;
    }

    /** A value and its sigma in this unit; or a dash if it is unknown. The bias is given in millionths, to keep it short. */
    public String describe(Estimate estimate) {
        if (!Double.isFinite(estimate.value())) {
            return Digits.withSigma(estimate);
        }
        return this == M_S2 || this == M_S3
                ? Digits.withSigma(estimate.times(1e6)) + " µ" + symbol
                : after(Digits.withSigma(estimate));
    }

    /** As the other, but a density is given in the unit that the user chose. */
    @Internal
    public String describe(Estimate estimate, DensityUnit density) {
        return this == KG_KM3 && Double.isFinite(estimate.value())
                ? Digits.withSigma(density.of(estimate)) + " " + density.symbol()
                : describe(estimate);
    }

    @Internal
    public String symbol(DensityUnit density) {
        return this == KG_KM3 ? density.symbol() : symbol;
    }

    /** A value in the unit that {@link #symbol(DensityUnit)} names. */
    @Internal
    public double shown(double value, DensityUnit density) {
        return this == KG_KM3 ? density.of(value) : value;
    }

    private String after(String number) {
        return this == NONE || this == DEGREES || this == PERCENT ? number + symbol : number + " " + symbol;
    }
}
