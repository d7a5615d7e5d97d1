package dragpass.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Range;
import dragpass.telemetry.Leg;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WindowLimitsTest {
    private static final Reducer REDUCER = new Synthetic().reducer();

    @Property(tries = 300, seed = "1")
    void aDraggedWindowStaysInTheDataAndOnItsSide(
            @ForAll Leg leg,
            @ForAll @DoubleRange(min = -900, max = 900) double a,
            @ForAll @DoubleRange(min = -900, max = 900) double b) {
        Range windowS = WindowLimits.nearest(
                        REDUCER, leg, REDUCER.automaticWindows().on(leg), Range.between(a, b))
                .orElseThrow();
        assertThat(windowS.from()).isGreaterThanOrEqualTo(leg == Leg.INBOUND ? -400 : 0);
        assertThat(windowS.to()).isLessThanOrEqualTo(leg == Leg.INBOUND ? 0 : 400);
        assertThat(REDUCER.reduce(Choices.AUTOMATIC.withWindow(leg, windowS))
                        .result()
                        .windows()
                        .on(leg))
                .isEqualTo(windowS);
    }

    @Test
    void aWindowMovedWholeKeepsItsLength() {
        assertThat(WindowLimits.nearest(REDUCER, Leg.INBOUND, new Range(-350, -290), new Range(-430, -370)))
                .contains(new Range(-400, -340));
    }

    @Test
    void aTypedWindowIsRefusedWithTheReason() {
        assertThatThrownBy(() -> WindowLimits.require(REDUCER, Leg.INBOUND, new Range(-50, 50)))
                .hasMessageContaining("before periapsis");
        assertThatThrownBy(() -> WindowLimits.require(REDUCER, Leg.OUTBOUND, new Range(500, 600)))
                .hasMessageContaining("−400.0 to 400.0 s");
    }

    @Test
    void aWindowIsCarriedByTimeOrByAltitude() {
        Reducer shorter = Synthetic.with(s -> s.fromS = -330).reducer();
        for (boolean byAltitude : new boolean[] {false, true}) {
            Range carried = WindowLimits.carried(REDUCER, shorter, Leg.INBOUND, new Range(-380, -300), byAltitude)
                    .orElseThrow();
            assertThat(carried.from()).isEqualTo(-330);
            assertThat(carried.to()).isCloseTo(-300, within(1.0));
            assertThat(WindowLimits.carried(REDUCER, shorter, Leg.INBOUND, new Range(-400, -350), byAltitude))
                    .isEmpty();
        }
    }
}
