package dragpass.arcfile;

import dragpass.ephemeris.TimedState;
import dragpass.files.InputException;
import dragpass.table.Folder;
import dragpass.table.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * An arc as its file describes it. The files that it names are known to exist, and have not been read.
 *
 * @param startS in TDB; NaN, like the end, to leave it to the data
 */
public record ArcFile(
        Path file,
        boolean simulated,
        Craft craft,
        Air air,
        double albedo,
        @Nullable Path ephemeris,
        @Nullable Path earthOrientation,
        Data data,
        APriori aPriori,
        double startS,
        double endS,
        List<Impulse> impulses,
        Variant variant,
        int mostIterations,
        Further further) {
    public ArcFile(
            Path file,
            boolean simulated,
            Craft craft,
            Air air,
            double albedo,
            @Nullable Path ephemeris,
            @Nullable Path earthOrientation,
            Data data,
            APriori aPriori,
            double startS,
            double endS,
            List<Impulse> impulses,
            Variant variant,
            int mostIterations) {
        this(
                file,
                simulated,
                craft,
                air,
                albedo,
                ephemeris,
                earthOrientation,
                data,
                aPriori,
                startS,
                endS,
                impulses,
                variant,
                mostIterations,
                new Further(null, List.of(), List.of()));
    }

    /**
     * Files that refine the model, or test it.
     *
     * @param marsRadiation albedo and heat by season and latitude
     * @param otherFields gravity fields for the model sigma
     */
    public record Further(@Nullable Path marsRadiation, List<Path> weather, List<Path> otherFields) {}

    /** The kinds of atmosphere. */
    public enum Model {
        EXPONENTIAL,
        TABLE,
        STEWART
    }

    /** The atmosphere that the drag scale multiplies. The file is its table or its solar flux, and results are referred to the altitude. */
    public record Air(
            Model model,
            double altitudeKm,
            double densityKgKm3,
            @Nullable Path file) {}

    /** What is fitted, and how it is weighted. */
    public record Data(
            List<Path> tracking,
            @Nullable Path states,
            Map<String, Vector3D> stationsM,
            boolean tdmRoundTrip,
            double dopplerSigmaMmS,
            double rangeSigmaM,
            double positionSigmaM,
            double leastElevationDeg,
            double editSigmas) {}

    /** A state, or a trajectory to take it from at an epoch that may be NaN, or neither if the fitted states give it. */
    public record APriori(
            @Nullable TimedState state, @Nullable Path trajectory, double epochS) {}

    /** A manoeuvre or a wheel desaturation: radial, along-track and cross-track. */
    public record Impulse(double tdbS, Vector3D deltaVMS, double sigmaMS) {}

    public static ArcFile read(Path file) {
        return ArcReader.read(file);
    }

    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
    }

    /** The input itself if it is an arc file, the arc files in it if it is a folder of them, and otherwise none. */
    public static List<Path> in(Path input) {
        if (!Files.isDirectory(input)) {
            return isJson(input) && !isOfCampaign(input)
                    ? List.of(input.toAbsolutePath().normalize())
                    : List.of();
        }
        List<Path> entries = Folder.list(input).entries();
        return entries.stream().anyMatch(ArcFile::isOfCampaign)
                ? List.of()
                : entries.stream()
                        .filter(entry -> isJson(entry) && looksLikeOne(entry))
                        .map(entry -> entry.toAbsolutePath().normalize())
                        .sorted()
                        .toList();
    }

    private static boolean isJson(Path file) {
        return Folder.lowerCaseName(file).matches("[^.].*\\.json");
    }

    private static boolean isOfCampaign(Path file) {
        return Folder.plainName(file).matches("spacecraft\\.json|orbits\\.csv");
    }

    /** An arc with a fault must be listed, so that the fault is reported. */
    private static boolean looksLikeOne(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Pattern.compile("(?i)[\"'](atmosphere|tracking|a_priori|drag_coefficient)[\"']")
                            .matcher(TextFile.read(file, 4))
                            .find();
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** This file, and all that it names. */
    public List<Path> files() {
        return Stream.concat(
                        Stream.of(
                                file,
                                variant.gravityFile(),
                                ephemeris,
                                earthOrientation,
                                air.file(),
                                craft.attitudeFile(),
                                data.states(),
                                aPriori.trajectory(),
                                further.marsRadiation()),
                        Stream.of(data.tracking(), further.weather(), further.otherFields())
                                .flatMap(List::stream))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
