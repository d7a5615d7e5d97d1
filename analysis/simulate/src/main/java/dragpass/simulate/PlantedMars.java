package dragpass.simulate;

import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.orbit.SeasonalTerms;
import dragpass.table.CsvTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The Mars of the mapping simulation, which is that of Lemoine's Table 2. The arc files do not know of it, and a joint solution should find it. */
final class PlantedMars {
    static final double GM_KM3_S2 = 42_828.36798;
    static final double K2 = 0.176;
    static final SeasonalTerms C20 = seasons(6.218e-11, -4.317e-10, 1.531e-9, 1.105e-9);
    static final SeasonalTerms C30 = seasons(2.233e-9, 1.946e-9, 4.088e-10, 3.111e-10);

    private PlantedMars() {}

    private static SeasonalTerms seasons(double... terms) {
        return new SeasonalTerms(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(terms))
                .mapToObj(Estimate::withoutSigma)
                .toList());
    }

    /** Under the names of joint.csv. */
    static CsvTable table() {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("k2", K2);
        values.put("gm", GM_KM3_S2);
        putSeasons(values, "seasonal_c20_", C20);
        putSeasons(values, "seasonal_c30_", C30);
        return CsvTable.builder()
                .text("parameter", List.copyOf(values.keySet()))
                .numbers("value", Samples.from(List.copyOf(values.values()), value -> value))
                .text("simulated", Collections.nCopies(values.size(), "true"))
                .build();
    }

    private static void putSeasons(Map<String, Double> values, String prefix, SeasonalTerms seasons) {
        for (int k = 1; k < SeasonalTerms.NAMES.size(); k++) {
            values.put(
                    prefix + SeasonalTerms.NAMES.get(k), seasons.terms().get(k).value());
        }
    }
}
