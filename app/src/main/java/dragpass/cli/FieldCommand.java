package dragpass.cli;

import dragpass.campaign.Campaign;
import dragpass.campaign.Prediction;
import dragpass.campaign.Score;
import dragpass.field.CfFile;
import dragpass.field.Field;
import dragpass.field.FieldGrid;
import dragpass.field.FieldPoints;
import dragpass.field.Fields;
import dragpass.field.Scale;
import dragpass.field.Sounding;
import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.results.PredictionTable;
import dragpass.session.CampaignDisplay;
import dragpass.session.FieldChoices;
import dragpass.session.Session;
import dragpass.study.Opened;
import dragpass.study.Subject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "field",
        description =
                "Fits one field of density and temperature to all the passes, and writes it at given points or on a grid.",
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.VersionText.class,
        sortOptions = false)
final class FieldCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "FILE.nc|csv", description = "NetCDF is for grids only.")
    private Path file;

    @Option(
            names = "--points",
            paramLabel = "POINTS.csv",
            description = "A table of utc, altitude_km, latitude_deg and longitude_deg. Without it a grid is written.")
    private @Nullable Path points;

    @Option(
            names = "--predictions",
            description =
                    "Write what the field and the other methods expected of each pass, from earlier passes alone.")
    private boolean predictions;

    @Option(
            names = "--altitudes",
            paramLabel = "FROM:TO:STEP",
            converter = Steps.class,
            description = "Of the grid, in km.")
    private @Nullable Samples altitudeKm;

    @Option(
            names = "--latitudes",
            paramLabel = "FROM:TO:STEP",
            converter = Steps.class,
            description = "Of the grid, in degrees.")
    private @Nullable Samples latitudeDeg;

    @Option(
            names = "--longitudes",
            paramLabel = "FROM:TO:STEP",
            converter = Steps.class,
            description = "Of the grid, in degrees east.")
    private @Nullable Samples longitudeDeg;

    @Option(names = "--step-days", paramLabel = "DAYS", description = "Between the grid's times.")
    private @Nullable Double stepDays;

    @Option(
            names = "--local-time",
            paramLabel = "H",
            description = "Of the grid, if the data span the local times. By default, that of the passes at each time.")
    private @Nullable Double localTimeH;

    @Option(
            names = "--scale",
            paramLabel = "NAME=VALUE",
            description =
                    "Sets a scale that would be learned: latitude, wave-latitude or season in degrees, altitude in km,"
                            + " time or wave-time in days, local-time in hours.")
    private Map<String, Double> scales = new LinkedHashMap<>();

    @Mixin
    private InputOptions input;

    @Mixin
    private SaveOption saving;

    static final class Steps implements CommandLine.ITypeConverter<Samples> {
        @Override
        public Samples convert(String text) {
            try {
                double[] parts = Arrays.stream(text.split(":", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                if (parts.length == 1 && Double.isFinite(parts[0])) {
                    return Samples.of(parts);
                }
                if (parts.length == 3
                        && parts[0] <= parts[1]
                        && parts[2] > 0
                        && Double.isFinite(parts[1] - parts[0] + parts[2])) {
                    return FieldGrid.Axes.steps(new Range(parts[0], parts[1]), parts[2]);
                }
            } catch (InputException tooMany) {
                throw new CommandLine.TypeConversionException(tooMany.getMessage());
            } catch (NumberFormatException notNumbers) {
                // Refused below, in the same words.
            }
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is neither one number nor FROM:TO:STEP, going upward");
        }
    }

    @Override
    public Integer call() {
        String name = file.toString().toLowerCase(Locale.ROOT);
        checkUsage(name);
        FieldPoints wanted = points == null ? null : new FieldPoints(points);
        Opened opened = input.open();
        Session session = opened.session().withCampaign(choices -> choices.withField(withScales(choices.field())));
        opened.workbook().requireNotInput(session, file);
        Subject subject = new Subject(
                input.pass().isPresent() ? opened.workbook().only(input.pass().getAsInt()) : opened.workbook(),
                session);
        PrintWriter out = spec.commandLine().getOut();
        if (predictions) {
            writePredictions(subject, out);
        } else {
            writeField(subject, wanted, out);
        }
        saving.save(opened.workbook(), session, out);
        return new Console(spec).finish(opened, subject.study().unread());
    }

    private void writePredictions(Subject subject, PrintWriter out) {
        Campaign whole = Campaign.whole(subject);
        List<Prediction> made = whole.predictionsWithField();
        if (made.stream().allMatch(each -> Double.isNaN(each.fieldKgKm3()))) {
            throw new InputException(
                    "The field predicts a pass from at least six earlier ones with a density, and no pass has so many.");
        }
        List<CampaignDisplay.Predictor> methods = List.of(CampaignDisplay.Predictor.values());
        AtomicFile.write(file, PredictionTable.of(whole, made, methods).toBytes());
        List<Prediction> shared = Score.shared(made);
        out.println("RMS of ln(measured over predicted), on the " + Words.count(shared.size(), "pass", "passes")
                + (subject.simulated() ? " of simulated data" : "") + " that the methods share:");
        for (CampaignDisplay.Predictor method : methods) {
            out.println("  " + method.label() + ": "
                    + Digits.fixed(Score.of(shared, method).rmsLnRatio(), 3));
        }
        out.println("Wrote " + file);
    }

    private void writeField(Subject subject, @Nullable FieldPoints wanted, PrintWriter out) {
        Field field = Fields.density(subject).latest().orElseThrow();
        describe(field, subject, out);
        if (wanted != null) {
            FieldPoints.Answers answers = wanted.answer(field);
            AtomicFile.write(file, answers.table().toBytes());
            out.println("Wrote " + Words.count(answers.rows(), "point", "points") + " to " + file + ": "
                    + answers.unconstrained() + " extrapolated, " + answers.empty() + " without a value");
            wanted.notices().forEach(this::note);
        } else {
            FieldGrid grid = new FieldGrid(field, axes(field));
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".nc")) {
                CfFile.write(grid, subject.workbook().dataset(), file);
            } else {
                AtomicFile.write(file, grid.table().toBytes());
            }
            out.println("Wrote " + Words.count(grid.size(), "cell", "cells") + " to " + file + ": the data constrain "
                    + grid.constrainedCells());
        }
        field.notes().forEach(this::note);
    }

    private void checkUsage(String name) {
        require(points == null || !predictions, "Give --points or --predictions, not both.");
        boolean grid = points == null && !predictions;
        String instead = predictions ? "--predictions" : "--points";
        require(
                name.endsWith(".csv") || (grid && name.endsWith(".nc")),
                grid ? "--out must end in .nc or .csv." : "With " + instead + ", --out must end in .csv.");
        require(
                grid
                        || Stream.of(altitudeKm, latitudeDeg, longitudeDeg, stepDays, localTimeH)
                                .allMatch(Objects::isNull),
                instead + " cannot be combined with the options of a grid.");
        require(
                points == null || !isSameFile(points, file),
                "--out would replace the table of points. Choose another name.");
        require(stepDays == null || (stepDays >= 0.001 && stepDays < 1e6), "--step-days must be at least 0.001.");
        require(localTimeH == null || (localTimeH >= 0 && localTimeH <= 24), "--local-time must be from 0 to 24.");
        require(
                latitudeDeg == null || (latitudeDeg.min() >= -90 && latitudeDeg.max() <= 90),
                "--latitudes must be from -90 to 90.");
        withScales(FieldChoices.LEARNED);
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notThere) {
            return false;
        }
    }

    private FieldChoices withScales(FieldChoices before) {
        FieldChoices choices = before;
        List<FieldChoices.Setting> settings = List.of(FieldChoices.Setting.values());
        List<String> names = settings.stream()
                .map(setting -> setting.label().toLowerCase(Locale.ROOT).replace(' ', '-'))
                .toList();
        for (Map.Entry<String, Double> scale : scales.entrySet()) {
            int index = names.indexOf(scale.getKey().toLowerCase(Locale.ROOT));
            require(
                    index >= 0,
                    "There is no scale '" + scale.getKey() + "'. There are " + String.join(", ", names) + ".");
            try {
                choices = choices.with(settings.get(index), scale.getValue());
            } catch (IllegalArgumentException outOfRange) {
                throw new ParameterException(
                        spec.commandLine(), Words.sentence(String.valueOf(outOfRange.getMessage())));
            }
        }
        return choices;
    }

    private FieldGrid.Axes axes(Field field) {
        refuseWithout(latitudeDeg, field.hasLatitude(), "--latitudes needs an input with latitudes.");
        refuseWithout(longitudeDeg, field.hasLongitude(), "--longitudes needs an input with longitudes.");
        refuseWithout(
                localTimeH,
                field.hasLocalTime(),
                "--local-time needs passes that span the local times, and these do not.");
        FieldGrid.Axes usual = FieldGrid.Axes.covering(field, Objects.requireNonNullElse(stepDays, Double.NaN));
        return new FieldGrid.Axes(
                usual.days(),
                Objects.requireNonNullElse(altitudeKm, usual.altitudeKm()),
                Objects.requireNonNullElse(latitudeDeg, usual.latitudeDeg()),
                Objects.requireNonNullElse(longitudeDeg, usual.longitudeDeg()),
                Objects.requireNonNullElse(localTimeH, Double.NaN));
    }

    private static void refuseWithout(@Nullable Object option, boolean supported, String why) {
        if (option != null && !supported) {
            throw new InputException(why);
        }
    }

    private static void describe(Field field, Subject subject, PrintWriter out) {
        out.println(subject.workbook().dataset().name() + ": a field from "
                + Words.count(
                        field.soundings().stream()
                                .map(Sounding::pass)
                                .distinct()
                                .count(),
                        "pass",
                        "passes")
                + (subject.simulated() ? " of simulated data" : ""));
        for (FieldChoices.Setting setting : FieldChoices.Setting.values()) {
            double value = field.scale(Scale.of(setting));
            out.println("  " + setting.label() + " scale: "
                    + (Double.isNaN(value)
                            ? "not used, as the data do not span it"
                            : setting.withUnit(Digits.significant(value, 3))
                                    + (subject.session().campaign().field().get(setting) == null ? "" : " (set)")));
        }
    }

    private void note(String sentence) {
        spec.commandLine().getErr().println("Note: " + sentence);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }
}
