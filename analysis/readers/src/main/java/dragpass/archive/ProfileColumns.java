package dragpass.archive;

import dragpass.label.LabelledTable;
import dragpass.table.Field;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which field of a profile is which: by the label's names, and by the documented order where those are unknown. */
final class ProfileColumns {
    private static final List<String> GEOMETRY =
            List.of("time_from_periapsis", "latitude", "longitude", "local_time", "zenith_angle", "altitude");
    private static final List<Pattern> GEOMETRY_NAMES = Stream.of(
                    "(time|seconds?)(from|after|since|wrt)peri.*|time",
                    "((areo|geo|planeto)(detic|graphic|centric))?lat(itude)?",
                    "((areo|planeto)(detic|graphic|centric))?(east|west)?lon(gitude)?(east|west)?",
                    "(true)?local(true)?(solar)?time|lt?st",
                    "(solar)?zenithangle|sza",
                    "(areodetic|1sec)?alt(itude)?")
            .map(Pattern::compile)
            .toList();
    private static final Pattern SIGMA = Pattern.compile("sigma|^srho|^sig|uncert|error|stddev|deviation");
    private static final Pattern WIDTH = Pattern.compile("(?<![#0-9])([0-9]{1,3})(?:[._]([0-9])(?![0-9]))?");
    static final List<String> DENSITIES = List.of("density", "second_density", "third_density");

    private final List<Field> fields;
    private final List<HeaderMap.Entry> meanings = new ArrayList<>();
    private final List<Density> densities = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    /** Positions of a density and its sigma, which is negative if there is none. */
    private record Density(double widthS, int value, int sigma) {}

    ProfileColumns(LabelledTable table, Mission mission) {
        fields = table.fields();
        List<Density> usual = usual(mission, fields.size());
        for (int k = 0; k < GEOMETRY.size(); k++) {
            Pattern name = GEOMETRY_NAMES.get(k);
            int named = IntStream.range(0, fields.size())
                    .filter(i -> name.matcher(key(i)).matches())
                    .findFirst()
                    .orElse(-1);
            if (named >= 0) {
                mean(named, GEOMETRY.get(k));
            } else if (!usual.isEmpty()
                    && GEOMETRY_NAMES.stream().noneMatch(pattern(key(k)))
                    && !key(k).matches(".*(radi|dens|rho|west).*")) {
                assume(table, k, GEOMETRY.get(k));
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            if (isDensity(i)) {
                densities.add(new Density(widthS(i, usual), i, sigmaOf(i)));
            }
        }
        if (densities.isEmpty()) {
            densities.addAll(usual);
            usual.stream()
                    .filter(any -> table.hasLabel())
                    .forEach(density ->
                            notices.add(Names.quote(fields.get(density.value()).name())
                                    + " was taken for a density from its place in the row"));
        }
        densities.sort(Comparator.comparingDouble(Density::widthS));
        if (!table.hasLabel() && fields.size() == 12) {
            mean(10, "mass_kg");
        }
    }

    private static Predicate<Pattern> pattern(String key) {
        return name -> name.matcher(key).matches();
    }

    /** The densities of the documented layout, if the table is as wide as that. */
    private static List<Density> usual(Mission mission, int width) {
        return switch (mission) {
            case MAVEN ->
                width == 8
                        ? List.of(new Density(99, 6, 7))
                        : width == 10 || width == 12 ? List.of(new Density(99, 6, 7), new Density(1, 8, 9)) : List.of();
            case ODYSSEY -> width == 8 ? List.of(new Density(1, 6, 7)) : List.of();
            case MGS -> width == 10 ? List.of(new Density(6.7, 6, 7), new Density(40, 8, 9)) : List.of();
            case MRO -> width == 11 ? List.of(new Density(1, 6, 7), new Density(39, 9, 10)) : List.of();
        };
    }

    private String key(int position) {
        return Names.key(fields.get(position).name());
    }

    private boolean isSigma(int position) {
        return position < fields.size()
                && SIGMA.matcher(key(position)).find()
                && !key(position).contains("noise");
    }

    private boolean isDensity(int position) {
        return key(position).matches(".*(dens|rho).*")
                && !isSigma(position)
                && !key(position).matches(".*(noise|bias|alt|model|ratio).*");
    }

    /** A sigma that names its density, or else the one that follows it. */
    private int sigmaOf(int density) {
        return IntStream.range(0, fields.size())
                .filter(i -> isSigma(i) && key(i).replaceFirst("sigma|^s", "").equals(key(density)))
                .findFirst()
                .orElse(isSigma(density + 1) ? density + 1 : -1);
    }

    private double widthS(int position, List<Density> usual) {
        Matcher width = WIDTH.matcher(fields.get(position).name());
        OptionalDouble documented = usual.stream()
                .filter(density -> density.value() == position)
                .mapToDouble(Density::widthS)
                .findFirst();
        // DENSITY_1 and DENSITY_2 count the columns, not seconds.
        if (!width.find() || (documented.isPresent() && key(position).matches("[a-z]+[12]"))) {
            return documented.orElse(1);
        }
        double named =
                Math.max(1, Double.parseDouble(width.group(1) + "." + Objects.requireNonNullElse(width.group(2), "0")));
        // MGS's 6.7 s cannot be written with its point in a PDS3 name.
        return named == 67 ? 6.7 : named;
    }

    private void assume(LabelledTable table, int position, String meaning) {
        mean(position, meaning);
        if (table.hasLabel()) {
            notices.add(Names.quote(fields.get(position).name()) + " was taken for " + meaning
                    + " from its place in the row");
        }
    }

    private void mean(int position, String meaning) {
        meanings.add(new HeaderMap.Entry(fields.get(position).header(), meaning));
    }

    /**
     * The meaning of each field, the least smoothed density first.
     *
     * @param densityUnit such as _kg_km3 to overrule the label, or nothing
     */
    List<HeaderMap.Entry> meanings(String densityUnit) {
        List<HeaderMap.Entry> all = new ArrayList<>(meanings);
        for (int k = 0; k < Math.min(densities.size(), DENSITIES.size()); k++) {
            Density density = densities.get(k);
            all.add(new HeaderMap.Entry(fields.get(density.value()).header(), DENSITIES.get(k) + densityUnit));
            if (density.sigma() >= 0) {
                all.add(new HeaderMap.Entry(
                        fields.get(density.sigma()).header(), DENSITIES.get(k) + "_sigma" + densityUnit));
            }
        }
        return all;
    }

    /** The time that the density under this header averages; 1 s if nothing says. */
    double widthS(String header) {
        return densities.stream()
                .filter(density -> fields.get(density.value()).header().equals(header))
                .mapToDouble(Density::widthS)
                .findFirst()
                .orElse(1);
    }

    boolean saysKgM3() {
        return densities.stream()
                .anyMatch(
                        density -> Names.key(fields.get(density.value()).unit()).equals("kgm3"));
    }

    List<String> notices() {
        return notices;
    }
}
