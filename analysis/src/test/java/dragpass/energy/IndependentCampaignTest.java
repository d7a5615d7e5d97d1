package dragpass.energy;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.study.Opened;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against a campaign that was simulated outside the project. */
@NeedsReferenceData
class IndependentCampaignTest {
    @Test
    void theEffectiveScaleHeightMatchesTheTruth() {
        Opened opened = Opened.open(ReferenceData.path("campaigns/odyssey-like"), Progress.NONE);
        Column pass = Column.number("pass", Unit.NONE);
        Column effective = Column.number("effective_scale_height", Unit.KM);
        Table truth =
                Table.read(ReferenceData.path("campaigns/odyssey-like-truth/passes.csv"), List.of(pass, effective));
        Samples errors = Samples.generate(
                12,
                row -> Math.abs(opened.workbook()
                                        .reduce(opened.session(), (int) truth.number(row, pass))
                                        .result()
                                        .effectiveScaleHeightKm()
                                        .value()
                                / truth.number(row, effective)
                        - 1));
        assertThat(errors.finite().count()).isGreaterThan(9);
        assertThat(errors.median()).isLessThan(0.02);
    }
}
