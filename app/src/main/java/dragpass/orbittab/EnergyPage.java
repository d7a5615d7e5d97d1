package dragpass.orbittab;

import dragpass.controls.Bench;
import dragpass.controls.NumberField;
import dragpass.controls.Page;
import dragpass.energy.EnergyLoss;
import dragpass.energyplots.EnergyFigures;
import dragpass.exosphere.EnergyLosses;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.orbittab.FigureSets.FigureSet;
import dragpass.plots.FigureKind;
import dragpass.session.DensityUnit;
import dragpass.session.ExosphereChoices.Energy;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Density and scale height from the orbit's loss of energy, beside the accelerometer's. */
final class EnergyPage {
    private static final String NAME = "orbit/energy";
    static final Page PAGE = new Page(NAME, "Energy loss", EnergyPage::create);

    private static final List<FigureSet> SETS = List.of(
            new FigureSet(
                    "heights",
                    "Scale height",
                    List.of(
                            EnergyFigures.LOSS,
                            EnergyFigures.SCALE_HEIGHT,
                            EnergyFigures.COMPARISON,
                            EnergyFigures.UNCERTAINTY)),
            new FigureSet(
                    "density",
                    "Density",
                    List.of(EnergyFigures.RATIO, EnergyFigures.RATIO_BY_HEIGHT, EnergyFigures.DENSITY)));

    private EnergyPage() {}

    private static Node create(Bench bench) {
        FigureSets sets = new FigureSets(bench, NAME, SETS);
        ChoiceFields fields = new ChoiceFields(bench);
        NumberField assumed = fields.number(
                "Assumed scale height",
                choices -> choices.energy().assumedScaleHeightKm(),
                (choices, km) ->
                        choices.withEnergy(new Energy(km, choices.energy().lossSigmaPercent())));
        NumberField sigma = fields.number(
                "Sigma of the energy loss",
                choices -> choices.energy().lossSigmaPercent(),
                (choices, percent) ->
                        choices.withEnergy(new Energy(choices.energy().assumedScaleHeightKm(), percent)));
        sigma.setTooltip(new Tooltip("For these figures and energy.csv. The inspector and passes.csv keep "
                + EnergyLoss.USUAL_SIGMA_PERCENT + "%."));
        HBox bar = new HBox(
                sets.chooser(),
                new Label("Assumed scale height (km)"),
                assumed,
                new Label("Sigma of the loss (%)"),
                sigma);
        bar.getStyleClass().add("row");
        return sets.page(FigureKind.Scope.PASS, "energy-summary", EnergyPage::summary, bar);
    }

    private static String summary(Subject subject) {
        DensityUnit unit = subject.session().views().densityUnit();
        try {
            return EnergyLosses.of(
                            subject.reduction().result(),
                            subject.session().exosphere().energy())
                    .map(balance -> Pass.name(balance.pass()) + " lost "
                            + Digits.withSigma(balance.loss().km2S2().times(1000)) + " kJ/kg"
                            + (balance.tracked().fromDeltaV() ? ", by its ΔV" : "") + ". Density in " + unit.symbol()
                            + ": King-Hele "
                            + Digits.withSigma(unit.of(balance.kingHeleKgKm3())) + ", integrated "
                            + Digits.withSigma(unit.of(balance.integratedKgKm3())) + ", accelerometer "
                            + Digits.withSigma(unit.of(balance.accelerometer().densityKgKm3())) + ".")
                    .orElse("");
        } catch (InputException shownByTheFigure) {
            return "";
        }
    }
}
