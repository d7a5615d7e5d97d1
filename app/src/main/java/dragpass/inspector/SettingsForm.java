package dragpass.inspector;

import dragpass.aero.BuiltIn;
import dragpass.bias.BiasModel;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.controls.Icon;
import dragpass.controls.NumberField;
import dragpass.density.Smoothing;
import dragpass.desk.Desk;
import dragpass.desk.PassEdits;
import dragpass.files.InputException;
import dragpass.fit.Mapping;
import dragpass.input.Inputs;
import dragpass.numeric.Digits;
import dragpass.plots.FigureKind;
import dragpass.reduction.Settings;
import dragpass.reduction.Settings.Removals;
import dragpass.reduction.Settings.Series;
import dragpass.reduction.Settings.Smoothings;
import dragpass.reduction.Settings.Vehicle;
import dragpass.session.Session;
import dragpass.spacecraft.Uncertainties.Term;
import dragpass.study.Subject;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** The settings of the reduction. It shows the selected pass's, and changes those of that pass or of all. */
final class SettingsForm {
    private final Bench bench;
    private final Desk desk;
    private final Form form = new Form();
    private final ToggleButton allPasses = new ToggleButton("All passes");

    SettingsForm(Bench bench) {
        this.bench = bench;
        this.desk = bench.desk();
        addScope();
        boolean raw = desk.workbook().hasTelemetry();
        form.heading("Bias");
        form.row(
                "Shape",
                choice(
                        "Bias shape",
                        List.of(BiasModel.values()),
                        model -> switch (model) {
                            case CONSTANT -> "Constant";
                            case LINEAR -> "Linear in time";
                            case QUADRATIC -> "Quadratic in time";
                        },
                        Settings::biasModel,
                        Settings::withBiasModel));
        if (desk.workbook().dataset().passes().stream().anyMatch(ProfilePass.class::isInstance)) {
            form.wide(
                    check("Remove a residual bias from profiles", Settings::residualBias, Settings::withResidualBias));
        }
        if (raw) {
            addCorrections();
            addClock();
        }
        addSmoothing();
        addVehicle(raw);
        addUncertainties();
        form.heading("Atmosphere");
        form.row(
                "Molecular mass",
                number("Molecular mass", 2, Settings::molecularMassDa, Settings::withMolecularMassDa),
                new Label("Da"));
        form.row(
                "Mapping varies",
                choice(
                        "Mapping",
                        List.of(Mapping.Gradients.values()),
                        gradients -> gradients == Mapping.Gradients.DENSITY ? "Density alone" : "Density and H",
                        Settings::mapping,
                        Settings::withMapping));
    }

    Node node() {
        return form;
    }

    private void addScope() {
        ToggleButton thisPass = new ToggleButton("This pass");
        allPasses.setSelected(true);
        SegmentedButton scope = new SegmentedButton(allPasses, thisPass);
        scope.getToggleGroup().selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            }
        });
        form.row("Changes apply to", scope);
        Button follow = Controls.button(
                "Follow the others",
                "Give this pass the settings of the session",
                () -> desk.edit(
                        "Reset the settings",
                        session -> session.withEntry(desk.pass(), entry -> entry.withSettings(null))));
        HBox own = new HBox(Controls.label("Its own settings", "caution"), follow);
        own.getStyleClass().add("row");
        desk.follow(
                session -> session.entry(desk.pass(session)).settings() != null,
                differs -> Controls.show(own, differs));
        form.wide(own);
    }

    private void addCorrections() {
        form.heading("Corrections");
        form.wide(check(
                "Centripetal term, ω × (ω × r)",
                settings -> settings.removals().centripetal(),
                (settings, on) -> settings.withRemovals(new Removals(
                        on, settings.removals().angular(), settings.removals().thruster()))));
        form.wide(check(
                "Angular term, dω/dt × r",
                settings -> settings.removals().angular(),
                (settings, on) -> settings.withRemovals(new Removals(
                        settings.removals().centripetal(),
                        on,
                        settings.removals().thruster()))));
        form.wide(check(
                "Thrust",
                settings -> settings.removals().thruster(),
                (settings, on) -> settings.withRemovals(new Removals(
                        settings.removals().centripetal(), settings.removals().angular(), on))));
    }

    private void addClock() {
        form.heading("Telemetry clock");
        form.row(
                "Add to its times",
                number(
                        "Clock offset",
                        2,
                        settings -> settings.clock().offsetS(),
                        (settings, offsetS) -> settings.withClock(
                                new Settings.Clock(offsetS, settings.clock().sigmaS()))),
                new Label("s"));
        form.row(
                "Sigma",
                number(
                        "Clock sigma",
                        2,
                        settings -> settings.clock().sigmaS(),
                        (settings, sigmaS) -> settings.withClock(
                                new Settings.Clock(settings.clock().offsetS(), sigmaS))),
                new Label("s"));
    }

    private void addSmoothing() {
        form.heading("Smoothing");
        addSmoothing(
                "Shorter",
                Smoothings::shorter,
                (all, smoothing) -> new Smoothings(smoothing, all.longer(), all.fitted()));
        addSmoothing(
                "Longer",
                Smoothings::longer,
                (all, smoothing) -> new Smoothings(all.shorter(), smoothing, all.fitted()));
        form.row(
                "Fits use",
                choice(
                        "Fitted series",
                        List.of(Series.values()),
                        series -> series == Series.UNSMOOTHED
                                ? "The 1-s samples"
                                : "The " + series.name().toLowerCase(Locale.ROOT) + " series",
                        settings -> settings.smoothings().fitted(),
                        (settings, series) -> settings.withSmoothings(new Smoothings(
                                settings.smoothings().shorter(),
                                settings.smoothings().longer(),
                                series))));
    }

    private void addSmoothing(
            String name, Function<Smoothings, Smoothing> read, BiFunction<Smoothings, Smoothing, Smoothings> write) {
        Function<Settings, Smoothing> current = read.compose(Settings::smoothings);
        BiFunction<Settings, Smoothing, Settings> change =
                (settings, smoothing) -> settings.withSmoothings(write.apply(settings.smoothings(), smoothing));
        NumberField width = number(
                name + " smoothing width",
                0,
                settings -> current.apply(settings).widthS(),
                (settings, widthS) -> {
                    if (widthS != Math.rint(widthS)) {
                        throw new InputException("A smoothing width must be a whole number of seconds.");
                    }
                    return change.apply(
                            settings, new Smoothing(current.apply(settings).shape(), widthS.intValue()));
                });
        width.getStyleClass().add("narrow");
        form.row(
                name,
                width,
                new Label("s"),
                choice(
                        name + " smoothing shape",
                        List.of(Smoothing.Shape.values()),
                        shape -> shape == Smoothing.Shape.MEAN ? "Mean" : "Quadratic",
                        settings -> current.apply(settings).shape(),
                        (settings, shape) -> change.apply(
                                settings,
                                new Smoothing(shape, current.apply(settings).widthS()))));
    }

    private void addVehicle(boolean raw) {
        form.heading(raw ? "Spacecraft (empty: as in the input)" : "Spacecraft, for ΔV alone");
        NumberField mass = override("Mass", Vehicle::massKg, (vehicle, value) -> vehicle.withMassKg(given(value)));
        NumberField area = override("Area", Vehicle::areaM2, (vehicle, value) -> vehicle.withAreaM2(given(value)));
        form.row("Mass", mass, new Label("kg"));
        form.row("Area", area, new Label("m²"));
        form.row(
                "One coefficient",
                override(
                        "Coefficient",
                        Vehicle::coefficient,
                        (vehicle, value) -> vehicle.withCoefficient(given(value))));
        desk.follow(
                desk::pass,
                number -> desk.workbook().dataset().pass(number).ifPresent(pass -> {
                    mass.setPromptText(Digits.fixed(pass.massKg(), 1));
                    area.setPromptText(
                            pass instanceof RawPass telemetry
                                    ? Digits.fixed(telemetry.spacecraft().referenceAreaM2(), 2)
                                    : "");
                }));
        if (raw) {
            addAeroTable();
        }
    }

    private void addAeroTable() {
        Consumer<@Nullable Path> use = table -> change(
                "Aerodynamic table",
                settings -> settings.withVehicle(settings.vehicle().withTable(table)));
        Button choose = Controls.button(
                "",
                "Choose another table, in the form of a campaign's aero.csv",
                () -> bench.dialogs()
                        .chooseFile("Choose an aerodynamic table")
                        .ifPresent(file -> bench.jobs()
                                .run(
                                        "Reading " + file.getFileName(),
                                        progress -> Inputs.readAeroTable(file),
                                        table ->
                                                use.accept(file.toAbsolutePath().normalize()))));
        choose.setMnemonicParsing(false);
        choose.setMinWidth(0);
        Button clear = Icon.CROSS.button("Use the input's own table", () -> use.accept(null));
        follow(settings -> Optional.ofNullable(settings.vehicle().aeroTable()), table -> {
            choose.setText(table.map(file -> String.valueOf(file.getFileName())).orElse("Choose…"));
            Controls.show(clear, table.isPresent());
        });
        form.row("Another table", choose, clear);
        form.row(
                "Built-in table",
                choice(
                        "Built-in table",
                        Stream.concat(
                                        Stream.of(Optional.<BuiltIn>empty()),
                                        Stream.of(BuiltIn.values()).map(Optional::of))
                                .toList(),
                        craft -> craft.map(chosen -> chosen.label() + " (approx.)")
                                .orElse("None"),
                        settings -> Optional.ofNullable(settings.vehicle().builtIn()),
                        (settings, craft) ->
                                settings.withVehicle(settings.vehicle().withBuiltIn(craft.orElse(null)))));
    }

    private void addUncertainties() {
        form.heading("Uncertainties, for the total sigmas");
        for (Term term : Term.values()) {
            NumberField field = override(
                    term.label() + " sigma",
                    vehicle -> vehicle.uncertainties().stated(term),
                    (vehicle, value) ->
                            vehicle.withUncertainties(vehicle.uncertainties().with(term, given(value))));
            form.row(term.label(), field, new Label(term.unit()));
            desk.watch(
                    FigureKind.Scope.PASS,
                    Inspector::isShown,
                    subject -> sigmaInForce(subject, term),
                    sigma -> field.setPromptText(Digits.significant(sigma, 2)));
        }
    }

    private static double sigmaInForce(Subject subject, Term term) {
        try {
            return subject.reduction().result().systematics().sigmas().get(term);
        } catch (InputException unreduced) {
            return Double.NaN;
        }
    }

    private static @Nullable Double given(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private NumberField override(
            String name, Function<Vehicle, @Nullable Double> read, BiFunction<Vehicle, Double, Vehicle> write) {
        return number(
                name,
                3,
                settings -> Objects.requireNonNullElse(read.apply(settings.vehicle()), Double.NaN),
                (settings, value) -> settings.withVehicle(write.apply(settings.vehicle(), value)));
    }

    private NumberField number(
            String name, int decimals, ToDoubleFunction<Settings> read, BiFunction<Settings, Double, Settings> write) {
        NumberField field =
                new NumberField(bench, name, decimals, typed -> change(name, settings -> write.apply(settings, typed)));
        field.setId(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        follow(read::applyAsDouble, field::show);
        return field;
    }

    private Node check(String name, Predicate<Settings> read, BiFunction<Settings, Boolean, Settings> write) {
        return Controls.check(
                desk,
                name,
                session -> read.test(settingsIn(session)),
                on -> change(name, settings -> write.apply(settings, on)));
    }

    private <T> Node choice(
            String name,
            List<T> options,
            Function<T, String> label,
            Function<Settings, T> read,
            BiFunction<Settings, T, Settings> write) {
        ComboBox<T> box = Controls.choice(
                desk,
                options,
                label,
                read.compose(this::settingsIn),
                option -> change(name, settings -> write.apply(settings, option)));
        box.setAccessibleText(name);
        return box;
    }

    private <T> void follow(Function<Settings, T> part, Consumer<T> show) {
        desk.follow(part.compose(this::settingsIn), show);
    }

    private Settings settingsIn(Session session) {
        return session.settingsOf(desk.pass(session));
    }

    private void change(String name, UnaryOperator<Settings> change) {
        new PassEdits(desk).settings(name, allPasses.isSelected(), change);
    }
}
