package dragpass.orbittab;

import dragpass.atmosphere.SolarFlux;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.controls.Icon;
import dragpass.controls.NumberField;
import dragpass.energy.DragPath;
import dragpass.numeric.Range;
import dragpass.session.ExosphereChoices;
import dragpass.session.ExosphereChoices.Flux;
import dragpass.session.ExosphereChoices.HeightSource;
import dragpass.session.ExosphereChoices.Heights;
import dragpass.session.ExosphereChoices.Level;
import dragpass.session.ExosphereChoices.Rhythm;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The choices behind the exosphere's figures. */
final class ExosphereForm {
    private final Bench bench;
    private final ChoiceFields fields;

    ExosphereForm(Bench bench) {
        this.bench = bench;
        this.fields = new ChoiceFields(bench);
    }

    /** The two that nearly every study needs. */
    Node essentials() {
        NumberField altitude = fields.number(
                "Reference altitude",
                choices -> choices.level().altitudeKm(),
                (choices, km) -> choices.withLevel(new Level(
                        ChoiceFields.given(km),
                        choices.level().scaleHeightKm(),
                        choices.level().reachScaleHeights())));
        altitude.setPromptText("auto");
        Button choose = Controls.button(
                "",
                "Choose a CelesTrak space weather file",
                () -> bench.dialogs()
                        .chooseFile("Choose a CelesTrak space weather file")
                        .ifPresent(file -> bench.jobs()
                                .run(
                                        "Reading " + file.getFileName(),
                                        progress -> SolarFlux.read(file),
                                        flux -> useFile(file.toAbsolutePath().normalize()))));
        choose.setId("solar-file");
        choose.setMnemonicParsing(false);
        choose.setMinWidth(0);
        Button clear = Icon.CROSS.button("Do without a solar file", () -> useFile(null));
        fields.follow(choices -> Optional.ofNullable(choices.flux().file()), file -> {
            choose.setText(file.map(path -> String.valueOf(path.getFileName())).orElse("Choose a file…"));
            Controls.show(clear, file.isPresent());
        });
        HBox row = new HBox(new Label("Altitude (km)"), altitude, new Label("F10.7"), choose, clear);
        row.getStyleClass().add("row");
        return row;
    }

    Node settings() {
        return new FlowPane(18, 4, levelForm(), heightForm(), rhythmForm());
    }

    private void useFile(@Nullable Path file) {
        fields.edit(
                "Solar file",
                choices -> choices.withFlux(new Flux(
                        file, choices.flux().constantSfu(), choices.flux().rejectBursts())));
    }

    private Form levelForm() {
        Form form = new Form();
        NumberField height = fields.number(
                "Scale height for rows without one",
                choices -> choices.level().scaleHeightKm(),
                (choices, km) -> choices.withLevel(new Level(
                        choices.level().altitudeKm(),
                        ChoiceFields.given(km),
                        choices.level().reachScaleHeights())));
        height.setPromptText("auto");
        form.row("Default scale height (km)", height);
        form.row(
                "Reach (scale heights)",
                fields.number(
                        "Reach from the reference altitude",
                        choices -> choices.level().reachScaleHeights(),
                        (choices, reach) -> choices.withLevel(new Level(
                                choices.level().altitudeKm(), choices.level().scaleHeightKm(), reach))));
        form.row(
                "F10.7 without a file (sfu)",
                fields.number(
                        "Constant solar flux",
                        choices -> choices.flux().constantSfu(),
                        (choices, sfu) -> choices.withFlux(new Flux(
                                choices.flux().file(), sfu, choices.flux().rejectBursts()))));
        form.wide(Controls.check(
                bench.desk(),
                "Reject radio bursts in F10.7",
                session -> session.exosphere().flux().rejectBursts(),
                on -> fields.edit(
                        "Radio bursts",
                        choices -> choices.withFlux(
                                new Flux(choices.flux().file(), choices.flux().constantSfu(), on)))));
        return form;
    }

    private Form heightForm() {
        Form form = new Form();
        ComboBox<HeightSource> source = Controls.choice(
                bench.desk(),
                List.of(HeightSource.values()),
                option -> switch (option) {
                    case MEASURED -> "Measured";
                    case GRADIENT -> "Gradient";
                    case CROSSING -> "Crossing";
                },
                session -> session.exosphere().heights().source(),
                option -> fields.edit(
                        "Source of scale height",
                        choices -> choices.withHeights(new Heights(
                                option,
                                choices.heights().trialsKm(),
                                choices.heights().molecularMassDa()))));
        source.setId("scale-height-source");
        form.row("Scale height", source);
        form.row("Trials (km)", trial("Least trial scale height", true), trial("Greatest trial scale height", false));
        NumberField mass = fields.number(
                "Mean molecular mass",
                choices -> choices.heights().molecularMassDa(),
                (choices, da) -> choices.withHeights(new Heights(
                        choices.heights().source(), choices.heights().trialsKm(), ChoiceFields.given(da))));
        mass.setPromptText("auto");
        form.row("Molecular mass (Da)", mass);
        return form;
    }

    /** Emptying either end restores the papers' trials. The first end typed is given a partner in the paper's ratio of 3. */
    private NumberField trial(String name, boolean least) {
        NumberField field = fields.number(
                name,
                choices -> Optional.ofNullable(choices.heights().trialsKm())
                        .map(least ? Range::from : Range::to)
                        .orElse(Double.NaN),
                (choices, km) -> {
                    Range now = choices.heights().trialsKm();
                    double other = now != null
                            ? (least ? now.to() : now.from())
                            : DragPath.SCALE_HEIGHTS_KM.clamp(least ? 3 * km : km / 3);
                    return choices.withHeights(new Heights(
                            choices.heights().source(),
                            km.isNaN() ? null : Range.between(km, other),
                            choices.heights().molecularMassDa()));
                });
        field.setPromptText("auto");
        return field;
    }

    private Form rhythmForm() {
        Form form = new Form();
        form.row(
                "Running mean (days)",
                fields.number(
                        "Running mean",
                        choices -> choices.rhythm().runningMeanDays(),
                        (choices, days) -> choices.withRhythm(new Rhythm(
                                days,
                                choices.rhythm().periodsDays(),
                                choices.rhythm().firstDay(),
                                choices.rhythm().lastDay()))));
        form.row(
                "Periods (days)",
                fields.number(
                        "Shortest period",
                        choices -> choices.rhythm().periodsDays().from(),
                        (choices, days) -> withPeriods(
                                choices, days, choices.rhythm().periodsDays().to())),
                fields.number(
                        "Longest period",
                        choices -> choices.rhythm().periodsDays().to(),
                        (choices, days) -> withPeriods(
                                choices, choices.rhythm().periodsDays().from(), days)));
        form.row(
                "First day",
                fields.day(
                        "First day",
                        choices -> choices.rhythm().firstDay(),
                        (choices, day) -> withDays(
                                choices,
                                day.isEmpty() ? null : day,
                                choices.rhythm().lastDay())));
        form.row(
                "Last day",
                fields.day(
                        "Last day",
                        choices -> choices.rhythm().lastDay(),
                        (choices, day) -> withDays(choices, choices.rhythm().firstDay(), day.isEmpty() ? null : day)));
        return form;
    }

    private static ExosphereChoices withPeriods(ExosphereChoices choices, double oneDays, double otherDays) {
        if (Double.isNaN(oneDays + otherDays)) {
            throw new IllegalArgumentException("a period cannot be empty");
        }
        Rhythm now = choices.rhythm();
        return choices.withRhythm(
                new Rhythm(now.runningMeanDays(), Range.between(oneDays, otherDays), now.firstDay(), now.lastDay()));
    }

    private static ExosphereChoices withDays(ExosphereChoices choices, @Nullable String first, @Nullable String last) {
        return choices.withRhythm(
                new Rhythm(choices.rhythm().runningMeanDays(), choices.rhythm().periodsDays(), first, last));
    }
}
