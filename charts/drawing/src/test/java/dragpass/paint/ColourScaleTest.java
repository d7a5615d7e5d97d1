package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.figure.Axis;
import dragpass.numeric.Range;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourScaleTest {
    private static final Axis BAR = Axis.log("", "").over(new Range(1e-3, 10));

    /** As WCAG 2 defines it. */
    private static double luminance(Colour colour) {
        double[] weights = {0.0722, 0.7152, 0.2126};
        return IntStream.range(0, 3)
                .mapToDouble(k -> {
                    double part = ((colour.rgb() >> (8 * k)) & 0xff) / 255.0;
                    return weights[k] * (part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4));
                })
                .sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyColourStandsOutFromADarkMap(boolean diverging) {
        double face = luminance(Palette.DARK.mapFace());

        assertThat(ColourScale.of(BAR, diverging, Palette.DARK).colours())
                .allMatch(colour -> (luminance(colour) + 0.05) / (face + 0.05) >= 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void moreIsLighter(Palette palette) {
        List<Colour> colours = ColourScale.of(BAR, false, palette).colours();

        assertThat(IntStream.range(0, colours.size() / 4)
                        .mapToObj(k -> luminance(colours.get(4 * k)))
                        .toList())
                .isSorted();
    }

    @Test
    void aLogBarGivesEachDecadeTheSameShareAndItsEndsTakeWhatIsBeyond() {
        ColourScale scale = ColourScale.of(BAR, false, Palette.LIGHT);

        assertThat(DoubleStream.of(-1, 1e-9, 0.0101, 0.101, 1.01, 1e9, Double.NaN)
                        .mapToObj(scale::level))
                .containsExactly(0, 0, 24, 48, 72, 95, -1);
    }
}
