package dragpass.field;

import dragpass.api.Internal;
import dragpass.mars.Place;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.CsvTable;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table of places and times at which the field is wanted. */
@Internal
public final class FieldPoints {
    private static final Column UTC = Column.date("utc").or("periapsis_utc", "time", "date");
    private static final Column ALTITUDE = Column.number("altitude", Unit.KM).within(20, 9000);
    private static final Column LATITUDE = Column.number("latitude", Unit.DEG).within(-90, 90);
    private static final Column LONGITUDE = Column.number("longitude", Unit.DEG).within(-360, 360);
    private static final Column LOCAL_TIME = Column.number("local_time", Unit.H).within(0, 24);

    private record Answer(
            Estimate lnDensity, double scatter, Estimate temperatureK, boolean constrained, String note) {}

    private final Table table;
    private final List<Epoch> epochs;
    private final Samples altitudeKm;
    private final Samples latitudeDeg;
    private final Samples longitudeDeg;
    private final Samples localTimeH;

    public FieldPoints(Path file) {
        table = Table.read(file, List.of(UTC, ALTITUDE, LATITUDE, LONGITUDE, LOCAL_TIME));
        table.require(UTC, ALTITUDE);
        epochs = table.times(UTC);
        altitudeKm = table.numbers(ALTITUDE);
        latitudeDeg = table.optionalNumbers(LATITUDE);
        longitudeDeg = table.optionalNumbers(LONGITUDE);
        localTimeH = table.optionalNumbers(LOCAL_TIME);
    }

    /** What was assumed in reading the file, a sentence each. */
    public List<String> notices() {
        return table.notices().stream()
                .map(notice -> table.file().getFileName() + ": " + notice + ".")
                .toList();
    }

    /** The rows in their order with the field at each, and how many have no value or one that is only extrapolated. */
    public record Answers(CsvTable table, int rows, long empty, long unconstrained) {}

    public Answers answer(Field field) {
        if (field.hasLatitude()) {
            table.require(LATITUDE);
        }
        if (field.hasLongitude()) {
            table.require(LONGITUDE);
        }
        List<Answer> answers = IntStream.range(0, epochs.size())
                .parallel()
                .mapToObj(row -> answer(field, row))
                .toList();
        Samples density =
                Samples.from(answers, each -> Math.exp(each.lnDensity().value()));
        CsvTable answered = CsvTable.builder()
                .text("utc", epochs.stream().map(Epoch::toString).toList())
                .numbers("altitude_km", altitudeKm)
                .numbers("latitude_deg", latitudeDeg)
                .numbers("longitude_deg", longitudeDeg)
                .numbers("density_kg_km3", density)
                .numbers(
                        "density_sigma_kg_km3",
                        density.times(
                                Samples.from(answers, each -> each.lnDensity().sigma())))
                .numbers("scatter_percent", Samples.from(answers, each -> 100 * each.scatter()))
                .numbers(
                        "temperature_k",
                        Samples.from(answers, each -> each.temperatureK().value()))
                .numbers(
                        "temperature_sigma_k",
                        Samples.from(answers, each -> each.temperatureK().sigma()))
                .text(
                        "constrained",
                        answers.stream()
                                .map(each -> String.valueOf(each.constrained()))
                                .toList())
                .text("note", answers.stream().map(Answer::note).toList())
                .build();
        long empty = answers.size() - density.finite().count();
        return new Answers(
                answered,
                answers.size(),
                empty,
                answers.stream().filter(each -> !each.constrained()).count() - empty);
    }

    private Answer answer(Field field, int row) {
        Epoch epoch = epochs.get(row);
        Site site = Site.of(epoch, new Place(altitudeKm.get(row), latitudeDeg.get(row), longitudeDeg.get(row)));
        if (!Double.isNaN(localTimeH.get(row))) {
            site = new Site(site.day(), site.altitudeKm(), site.latitudeDeg(), localTimeH.get(row));
        } else if (Double.isNaN(site.localTimeH())) {
            site = field.site(site.day(), site.altitudeKm(), site.latitudeDeg());
        }
        boolean incomplete = Double.isNaN(site.altitudeKm())
                || (field.hasLatitude() && Double.isNaN(site.latitudeDeg()))
                || (field.hasLongitude() && Double.isNaN(longitudeDeg.get(row)));
        Optional<String> objection = incomplete ? Optional.of("the row lacks a coordinate") : field.objection(site);
        if (objection.isPresent()) {
            return new Answer(Estimate.UNKNOWN, Double.NaN, Estimate.UNKNOWN, false, objection.get());
        }
        Estimate lnDensity = field.at(Field.Measure.LN_VALUE, site, longitudeDeg.get(row));
        Estimate temperatureK = field.at(Field.Measure.TEMPERATURE_K, site, longitudeDeg.get(row));
        boolean warmthKnown = temperatureK.sigma() < temperatureK.value() / 3;
        boolean constrained = field.nearness(site)
                        * field.sides(site, Samples.of(longitudeDeg.get(row))).first()
                        * Field.Measure.LN_VALUE.trust(lnDensity.sigma())
                > 0;
        return new Answer(
                lnDensity,
                field.scatter(site),
                warmthKnown ? temperatureK : Estimate.UNKNOWN,
                constrained,
                !constrained ? "extrapolated" : warmthKnown ? "" : "too little vertical structure for a temperature");
    }
}
