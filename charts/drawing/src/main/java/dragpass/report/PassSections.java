package dragpass.report;

import dragpass.numeric.Digits;
import dragpass.plots.FigureKind;
import dragpass.plots.PassFigures;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.session.DensityUnit;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.study.Acceptances;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of passes, and the page of each. */
record PassSections(Subject subject, List<Outcome> outcomes) {
    private static final List<Quantity> ON_A_PAGE = List.of(
            Quantity.ALTITUDE,
            Quantity.LATITUDE,
            Quantity.LONGITUDE,
            Quantity.LOCAL_TIME,
            Quantity.LS,
            Quantity.DENSITY,
            Quantity.SCALE_HEIGHT,
            Quantity.TEMPERATURE,
            Quantity.MAX_DENSITY,
            Quantity.DELTA_V,
            Quantity.DYNAMIC_PRESSURE,
            Quantity.HEAT_FLUX,
            Quantity.BIAS,
            Quantity.BIAS_RATE,
            Quantity.NOISE,
            Quantity.RESIDUAL_BIAS,
            Quantity.WING_NOISE);
    private static final List<FigureKind> FIGURES =
            List.of(PassFigures.RAW, PassFigures.BIAS, PassFigures.DENSITY, PassFigures.ALTITUDE);

    void table(Pages pages) {
        pages.need(Math.min(120, 25 + 4.0 * outcomes.size()));
        pages.heading("Passes");
        pages.table(
                "llrrrrrrll",
                List.of(
                        "Pass",
                        "Periapsis (UTC)",
                        "Altitude\n(km)",
                        "Latitude\n(°)",
                        "Long.\n(°E)",
                        "Density\n(kg/km³)",
                        "Scale height\n(km)",
                        "Drag ΔV\n(m/s)",
                        "Review",
                        "Flags"),
                outcomes.stream().map(this::row).toList());
        outcomes.stream()
                .flatMap(outcome -> outcome.flags().stream())
                .distinct()
                .sorted()
                .forEach(flag -> pages.smallPrint(flag.code() + ": " + flag.meaning()));

        // A reason names its file as it was opened, which must not make the report depend on where the data is.
        for (Dataset.Unread pass : subject.study().unread()) {
            pages.paragraph(pass.name() + " was not read. "
                    + pass.message().replaceFirst("^([A-Z]:)?[^:]*[/\\\\](?=[^/\\\\:]*:)", ""));
        }
    }

    private List<String> row(Outcome outcome) {

        List<String> cells = new ArrayList<>(
                List.of(Pass.name(outcome.pass()), periapsis(outcome).substring(0, 16)));
        Stream.of(Quantity.ALTITUDE, Quantity.LATITUDE, Quantity.LONGITUDE)
                .forEach(quantity -> cells.add(Digits.fixed(quantity.of(outcome).value(), 1)));
        Stream.of(Quantity.DENSITY, Quantity.SCALE_HEIGHT, Quantity.DELTA_V)
                .forEach(quantity -> cells.add(quantity.digits(outcome)));
        cells.add(subject.session().entry(outcome.pass()).review() == Review.UNREVIEWED ? "" : verdict(outcome));
        cells.add(outcome.flags().stream().map(Flag::code).collect(Collectors.joining(" ")));
        return cells;
    }

    private String verdict(Outcome outcome) {
        return new Acceptances(subject).revision(outcome).isPresent()
                ? "look again"
                : subject.session().entry(outcome.pass()).review().label();
    }

    void pageEach(Pages pages) {
        for (Outcome outcome : outcomes) {
            if (outcome.result() != null) {
                page(pages, outcome, outcome.result());
            }
        }
    }

    private void page(Pages pages, Outcome outcome, PassResult result) {
        PassEntry entry = subject.session().entry(outcome.pass());
        pages.newPage();
        pages.heading(Pass.name(outcome.pass()) + ", " + periapsis(outcome) + " UTC, " + verdict(outcome));
        new Acceptances(subject).revision(outcome).ifPresent(revision -> pages.paragraph(revision.describe(3)));
        List<String> cells = ON_A_PAGE.stream()
                .filter(quantity -> Double.isFinite(quantity.of(outcome).value()) || quantity.lowerBound(outcome) > 0)
                .flatMap(quantity -> Stream.of(quantity.label(), quantity.describe(outcome, DensityUnit.KG_KM3)))
                .toList();
        int height = (cells.size() + 5) / 6;
        pages.table(
                "llllll",
                Collections.nCopies(6, ""),
                IntStream.range(0, height)
                        .mapToObj(row -> IntStream.range(0, 6)
                                .map(column -> 2 * (column / 2 * height + row) + column % 2)
                                .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
                                .toList())
                        .toList());
        pages.smallPrint(ON_A_PAGE.stream()
                .filter(quantity ->
                        Double.isFinite(quantity.withTotalSigma(outcome).sigma()))
                .map(quantity -> quantity.label() + " " + quantity.describeTotalSigma(outcome, DensityUnit.KG_KM3))
                .collect(Collectors.joining("; ", "Total sigmas: ", ".")));
        if (result.bias() != null) {
            pages.paragraph("Bias windows: "
                    + Stream.of(Leg.values())
                            .map(leg -> AnalystChanges.name(leg) + " "
                                    + AnalystChanges.window(result.windows().on(leg)))
                            .collect(Collectors.joining(", "))
                    + (entry.choices().overrulesWindows() ? ", as an analyst chose." : ", automatic."));
        }
        if (!entry.note().isBlank()) {
            pages.paragraph("Note: " + entry.note());
        }
        Stream.concat(
                        result.flags().stream().map(Flag::meaning),
                        result.remarks().stream().map(remark -> remark + "."))
                .forEach(pages::smallPrint);
        pages.need(120);
        pages.figures(
                2,
                Math.min(190, pages.roomMm()),
                () -> FIGURES.stream()
                        .map(kind -> kind.figure(subject.withPass(outcome.pass())))
                        .toList());
    }

    private static String periapsis(Outcome outcome) {
        return outcome.point().epoch().toSeconds().replace('T', ' ').replace("Z", "");
    }
}
