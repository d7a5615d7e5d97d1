package dragpass.session;

import dragpass.numeric.Estimate;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The unit in which densities are shown. Results, tables and a session's choices stay in kg/km³. */
public enum DensityUnit {
    KG_KM3("kg/km³", 0),
    KG_M3("kg/m³", 9),
    G_CM3("g/cm³", 12);

    private final String symbol;
    private final int powerOfTen;
    private final double sizeKgKm3;

    DensityUnit(String symbol, int powerOfTen) {
        this.symbol = symbol;
        this.powerOfTen = powerOfTen;
        sizeKgKm3 = BigDecimal.ONE.scaleByPowerOfTen(powerOfTen).doubleValue();
    }

    public String symbol() {
        return symbol;
    }

    /** The unit that a text spells, as {@code kg/m3}, {@code kg/m³}, {@code kg_m3} or {@code kg m⁻³}. */
    public static Optional<DensityUnit> named(String text) {
        String plain = plain(text);
        return Arrays.stream(values())
                .filter(unit -> plain(unit.symbol).equals(plain))
                .findFirst();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    public double of(double densityKgKm3) {
        return densityKgKm3 / sizeKgKm3;
    }

    public Estimate of(Estimate densityKgKm3) {
        return densityKgKm3.times(1 / sizeKgKm3);
    }

    /** Only the decimal point moves, so that a typed number comes back as it was typed. */
    public double toKgKm3(double density) {
        return Double.isFinite(density)
                ? convert(BigDecimal.valueOf(density), KG_KM3).doubleValue()
                : density;
    }

    /** A density in this unit, in another. */
    public BigDecimal convert(BigDecimal density, DensityUnit other) {
        return density.scaleByPowerOfTen(powerOfTen - other.powerOfTen);
    }
}
