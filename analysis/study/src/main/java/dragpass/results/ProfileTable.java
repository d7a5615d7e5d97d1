package dragpass.results;

import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reduction;
import dragpass.reduction.Settings;
import dragpass.table.CsvTable;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.Track;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** {@code profiles/P076.csv}: a row a sample. */
final class ProfileTable {
    private ProfileTable() {}

    static CsvTable of(Reduction reduction) {
        Track track = reduction.track();
        CsvTable.Builder table = CsvTable.builder()
                .numbers("time_s", track.timeS())
                .numbers("altitude_km", track.altitudeKm())
                .numbers("latitude_deg", track.latitudeDeg())
                .numbers("longitude_deg", track.longitudeDeg())
                .numbers("local_time_h", track.localTimeH());
        // An archive's smoothed series never fills a column that promises a finer one.
        double widthS = reduction.pass() instanceof ProfilePass ? reduction.unsmoothedWidthS() : 1;
        Samples none = Samples.constant(track.size(), Double.NaN);
        Profile density = reduction.density();
        boolean fine = widthS < 1.5;
        add(table, reduction.result(), "1s", fine ? density.densityKgKm3() : none, fine ? density.sigmaKgKm3() : none);
        Settings.Smoothings chosen = reduction.settings().smoothings();
        for (Smoothing smoothing : new LinkedHashSet<>(
                List.of(Smoothing.MEAN_7_S, Smoothing.MEAN_39_S, chosen.shorter(), chosen.longer()))) {
            String name = smoothing.widthS() + (smoothing.shape() == Smoothing.Shape.MEAN ? "s" : "s_quadratic");
            Profile smoothed = reduction.smoothed(smoothing);
            boolean honest = 3 * widthS <= smoothing.widthS() + 0.5;
            add(
                    table,
                    reduction.result(),
                    name,
                    honest ? smoothed.densityKgKm3() : none,
                    honest ? smoothed.sigmaKgKm3() : none);
        }
        if (reduction.pass() instanceof ProfilePass archived) {
            Stream.concat(Stream.of(archived.density()), archived.smoothed().stream())
                    .forEach(column -> add(
                            table,
                            reduction.result(),
                            "archive_" + Math.round(column.widthS()) + "s",
                            column.densityKgKm3(),
                            column.sigmaKgKm3()));
        }
        return table.numbers("zenith_angle_deg", track.zenithAngleDeg())
                .numbers("coefficient", reduction.coefficient())
                .build();
    }

    private static void add(CsvTable.Builder table, PassResult result, String name, Samples density, Samples sigma) {
        table.numbers("density_" + name + "_kg_km3", density)
                .numbers("sigma_" + name + "_kg_km3", sigma)
                .numbers(
                        "total_sigma_" + name + "_kg_km3",
                        result.systematics().sigmaKgKm3(density, sigma, result.periapsisFit()));
    }
}
