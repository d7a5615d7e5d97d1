package dragpass.study;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.bias.BiasModel;
import dragpass.energy.EnergyBalance;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.session.ExosphereChoices;
import dragpass.session.Session;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final Path SAMPLE =
            Path.of(System.getProperty("dragpass.root"), "sample-sessions/simulated-odyssey");

    @Test
    void theSigmaOfTheEnergyLossReachesTheEffectiveScaleHeight() {
        Workbook all = new Workbook(Inputs.open(SAMPLE, Progress.NONE));
        Workbook workbook = all.only(all.numbers().first());
        Session usual = Session.of(SAMPLE);
        Session loose = usual.withExosphere(choices -> choices.withEnergy(new ExosphereChoices.Energy(10, 15)));

        Estimate before = Quantity.EFFECTIVE_SCALE_HEIGHT.of(
                workbook.study(usual, Progress.NONE).outcomes().get(0));
        Outcome outcome = workbook.study(loose, Progress.NONE).outcomes().get(0);
        Estimate after = Quantity.EFFECTIVE_SCALE_HEIGHT.of(outcome);

        assertThat(after.value()).isEqualTo(before.value());
        assertThat(after.sigma()).isGreaterThan(3 * before.sigma());
        assertThat(after)
                .isEqualTo(EnergyBalance.of(
                                1, outcome.result().tracked(), outcome.result().periapsisFit(), 10, 15)
                        .effectiveScaleHeightKm());
    }

    @Test
    void aPassThatWasPreparedStillFollowsItsChoicesAndSettings() {
        Workbook all = new Workbook(Inputs.open(SAMPLE, Progress.NONE));
        int pass = all.numbers().first();
        Workbook workbook = all.only(pass);
        Session usual = Session.of(SAMPLE);
        workbook.study(usual, Progress.NONE);
        workbook.prepare(usual, pass);
        assertThat(workbook.reduce(usual, pass)).isSameAs(workbook.reduce(usual, pass));
        for (Session changed : List.of(
                usual.withChoices(pass, choices -> choices.withExcluded(List.of(new Range(0, 30)))),
                usual.withSettingsOf(pass, settings -> settings.withBiasModel(BiasModel.CONSTANT)))) {
            assertThat(workbook.reduce(changed, pass).result())
                    .isEqualTo(all.only(pass).reduce(changed, pass).result())
                    .isNotEqualTo(workbook.reduce(usual, pass).result());
        }
    }
}
