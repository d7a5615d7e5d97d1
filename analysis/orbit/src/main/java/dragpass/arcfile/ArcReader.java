package dragpass.arcfile;

import dragpass.ephemeris.TimedState;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Reads and checks the keys of an arc file. */
final class ArcReader {
    private ArcReader() {}

    static ArcFile read(Path file) {
        Keys keys = Keys.read(file);
        keys.allow(
                "simulated",
                "spacecraft",
                "gravity",
                "ephemeris",
                "earth_orientation",
                "atmosphere",
                "albedo",
                "mars_radiation",
                "weather",
                "tracking",
                "states",
                "stations",
                "tdm_round_trip",
                "a_priori",
                "start_tdb",
                "start_utc",
                "end_tdb",
                "end_utc",
                "impulses",
                "drag_interval_h",
                "estimate",
                "values",
                "sigmas",
                "terms",
                "doppler_sigma_mm_s",
                "range_sigma_m",
                "position_sigma_m",
                "min_elevation_deg",
                "edit_sigmas",
                "max_iterations");
        boolean simulated = keys.find("simulated").map(Keys::flag).orElse(false);
        boolean tracked = keys.either("tracking", "states");
        for (String needed : simulated ? List.of("a_priori") : List.of("a_priori", "ephemeris", "earth_orientation")) {
            if (tracked && !keys.has(needed)) {
                throw keys.error("has tracking, so it needs " + needed);
            }
        }
        if (keys.tdbS("end") <= keys.tdbS("start")) {
            throw keys.error("must end after it starts");
        }
        return new ArcFile(
                file.toAbsolutePath().normalize(),
                simulated,
                Craft.read(keys.get("spacecraft")),
                air(keys.get("atmosphere")),
                keys.number("albedo", 0.25, 0, 1),
                keys.optionalFile("ephemeris"),
                keys.optionalFile("earth_orientation"),
                data(keys),
                keys.find("a_priori").map(ArcReader::aPriori).orElse(new ArcFile.APriori(null, null, Double.NaN)),
                keys.tdbS("start"),
                keys.tdbS("end"),
                items(keys, "impulses")
                        .map(ArcReader::impulse)
                        .sorted(Comparator.comparingDouble(ArcFile.Impulse::tdbS))
                        .toList(),
                variant(keys, simulated ? Variant.SIMULATED : Variant.NONE),
                keys.find("max_iterations").map(most -> most.whole(1, 100)).orElse(15),
                new ArcFile.Further(
                        keys.optionalFile("mars_radiation"),
                        items(keys, "weather").map(Keys::file).toList(),
                        keys.find("gravity").stream()
                                .flatMap(gravity -> items(gravity, "alternatives"))
                                .map(Keys::file)
                                .toList()));
    }

    private static Stream<Keys> items(Keys keys, String key) {
        return keys.find(key).stream().flatMap(list -> list.items().stream());
    }

    private static ArcFile.Air air(Keys keys) {
        ArcFile.Model model = ArcFile.Model.valueOf(
                keys.get("model").choice("exponential", "table", "stewart").toUpperCase(Locale.ROOT));
        if (model == ArcFile.Model.EXPONENTIAL) {
            keys.allow("model", "altitude_km", "density_kg_km3", "scale_height_km");
            return new ArcFile.Air(
                    model,
                    keys.get("altitude_km").number(50, 2000),
                    keys.get("density_kg_km3").number(1e-10, 1e5),
                    null);
        }
        String fileKey = model == ArcFile.Model.TABLE ? "file" : "solar_flux";
        keys.allow("model", "altitude_km", fileKey);
        return new ArcFile.Air(
                model,
                keys.get("altitude_km").number(50, 2000),
                Double.NaN,
                keys.get(fileKey).file());
    }

    private static ArcFile.Data data(Keys keys) {
        Map<String, Vector3D> stationsM = new TreeMap<>();
        keys.find("stations")
                .ifPresent(stations -> stations.members().forEach((name, place) -> {
                    if (Math.abs(place.vector(7e6).getNorm() - 6.37e6) > 2e4) {
                        throw place.error("is not on the Earth's surface; give x, y and z in metres");
                    }
                    stationsM.put(name, place.vector(7e6));
                }));
        return new ArcFile.Data(
                items(keys, "tracking").map(Keys::file).distinct().toList(),
                keys.optionalFile("states"),
                Map.copyOf(stationsM),
                keys.find("tdm_round_trip").map(Keys::flag).orElse(false),
                keys.number("doppler_sigma_mm_s", 0.3, 1e-3, 1e4),
                keys.number("range_sigma_m", 2, 1e-2, 1e5),
                keys.number("position_sigma_m", 1, 1e-3, 1e5),
                keys.number("min_elevation_deg", 10, 0, 80),
                keys.number("edit_sigmas", 4, 2, 100));
    }

    private static ArcFile.APriori aPriori(Keys keys) {
        keys.allow("epoch_tdb", "epoch_utc", "position_m", "velocity_m_s", "trajectory");
        if (!keys.either("position_m", "trajectory")) {
            keys.allow("epoch_tdb", "epoch_utc", "trajectory");
            return new ArcFile.APriori(null, keys.get("trajectory").file(), keys.tdbS("epoch"));
        }
        keys.either("epoch_tdb", "epoch_utc");
        TimedState state = new TimedState(
                keys.tdbS("epoch"),
                keys.get("position_m").vector(1e9),
                keys.get("velocity_m_s").vector(1e4));
        state.fault().ifPresent(fault -> {
            throw keys.error(fault);
        });
        return new ArcFile.APriori(state, null, state.tdbS());
    }

    private static ArcFile.Impulse impulse(Keys keys) {
        keys.allow("epoch_tdb", "epoch_utc", "delta_v_m_s", "sigma_m_s");
        keys.either("epoch_tdb", "epoch_utc");
        return new ArcFile.Impulse(
                keys.tdbS("epoch"),
                keys.find("delta_v_m_s").map(given -> given.vector(1000)).orElse(Vector3D.ZERO),
                keys.number("sigma_m_s", Unknown.IMPULSE.usualSigma(), 1e-9, 1000));
    }

    private static Variant variant(Keys keys, Variant usual) {
        Variant variant = usual;
        if (keys.has("gravity")) {
            Keys gravity = keys.get("gravity");
            gravity.allow("file", "degree", "alternatives");
            variant = variant.withGravityFile(gravity.optionalFile("file"))
                    .withDegree(gravity.find("degree")
                            .map(degree -> degree.whole(2, 360))
                            .orElse(null));
        }
        if (air(keys.get("atmosphere")).model() == ArcFile.Model.EXPONENTIAL) {
            variant = variant.withScaleHeightKm(
                    keys.get("atmosphere").get("scale_height_km").number(1, 1000));
        }
        if (keys.has("drag_interval_h")) {
            variant = changed(
                    variant,
                    "",
                    keys.get("drag_interval_h"),
                    (before, name, value) -> before.withDragIntervalH(value.number(0, 1e4)));
        }
        variant = each(variant, keys, "terms", (before, name, value) -> before.withTerm(name, value.flag()));
        variant = each(variant, keys, "estimate", (before, name, value) -> before.withEstimate(name, value.flag()));
        variant =
                each(variant, keys, "values", (before, name, value) -> before.withValue(name, value.number(-1e9, 1e9)));
        return each(variant, keys, "sigmas", (before, name, value) -> before.withSigma(name, value.number(0, 1e9)));
    }

    private interface Change {
        Variant apply(Variant before, String name, Keys value);
    }

    private static Variant each(Variant before, Keys keys, String group, Change change) {
        Variant variant = before;
        for (Map.Entry<String, Keys> entry :
                keys.find(group).map(Keys::members).orElse(Map.of()).entrySet()) {
            variant = changed(variant, entry.getKey(), entry.getValue(), change);
        }
        return variant;
    }

    private static Variant changed(Variant before, String name, Keys value, Change change) {
        try {
            return change.apply(before, name, value);
        } catch (IllegalArgumentException refused) {
            throw value.error("cannot be used: " + refused.getMessage());
        }
    }
}
