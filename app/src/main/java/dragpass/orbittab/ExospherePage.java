package dragpass.orbittab;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Page;
import dragpass.exosphere.Exosphere;
import dragpass.exosphereplots.ExosphereFigures;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Words;
import dragpass.orbittab.FigureSets.FigureSet;
import dragpass.plots.FigureKind;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Any density series at one altitude, beside the model and the Sun. */
final class ExospherePage {
    private static final String NAME = "orbit/exosphere";
    static final Page PAGE = new Page(NAME, "Exosphere", ExospherePage::create);

    private static final List<FigureSet> SETS = List.of(
            new FigureSet(
                    "density",
                    "Density and scale height",
                    List.of(
                            ExosphereFigures.DENSITY,
                            ExosphereFigures.DENSITY_BY_SEASON,
                            ExosphereFigures.SCALE_HEIGHT,
                            ExosphereFigures.SCALE_HEIGHT_BY_SEASON)),
            new FigureSet(
                    "temperature", "Temperature", List.of(ExosphereFigures.TEMPERATURE, ExosphereFigures.HEATING)),
            new FigureSet(
                    "sun",
                    "Solar rotation",
                    List.of(
                            ExosphereFigures.FLUX,
                            ExosphereFigures.RESIDUALS,
                            ExosphereFigures.REGRESSION,
                            ExosphereFigures.PERIODOGRAM)));

    private ExospherePage() {}

    private static Node create(Bench bench) {
        FigureSets sets = new FigureSets(bench, NAME, SETS);
        ExosphereForm form = new ExosphereForm(bench);
        ToggleButton more = new ToggleButton("Settings");
        more.setId("exosphere-settings");
        more.setMinWidth(Region.USE_PREF_SIZE);
        Node settings = form.settings();
        Controls.show(settings, false);
        more.selectedProperty().addListener((property, before, shown) -> Controls.show(settings, shown));
        HBox bar = new HBox(sets.chooser(), form.essentials(), Controls.spacer(), more);
        bar.getStyleClass().add("row");
        return sets.page(FigureKind.Scope.CAMPAIGN, "exosphere-summary", ExospherePage::summary, bar, settings);
    }

    private static String summary(Subject subject) {
        try {
            Exosphere exosphere = Exosphere.of(subject);
            List<String> parts = new ArrayList<>(exosphere.remarks());
            if (!exosphere.soundings().isEmpty()) {
                parts.add(
                        0,
                        Words.count(exosphere.soundings().size(), "density", "densities")
                                + (exosphere.ofArcs() ? " from orbit fits" : "") + " at "
                                + Digits.fixed(exosphere.referenceKm(), 0) + " km");
            }
            return String.join(". ", parts) + (parts.isEmpty() ? "" : ".");
        } catch (InputException shownByTheFigures) {
            return "";
        }
    }
}
