package dragpass.campaign;

import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.study.ResultUnit;

/** Puts the levels of a corridor's measure into words, with densities in the reader's unit. */
record Levels(Corridor.Measure measure, DensityUnit density) {
    private ResultUnit kept() {
        return measure == Corridor.Measure.DENSITY ? ResultUnit.KG_KM3 : ResultUnit.W_CM2;
    }

    String unit() {
        return kept().symbol(density);
    }

    String name() {
        return measure == Corridor.Measure.DENSITY ? "periapsis density" : "heat flux";
    }

    String withUnit(double level) {
        return number(level) + " " + unit();
    }

    String range(Range range) {
        return number(range.from()) + " to " + number(range.to());
    }

    /** Such as "62.1 kg/km³ (95%: 40.2 to 91.0)". */
    String forecast(double expected, Range likely) {
        return withUnit(expected) + " (95%: " + range(likely) + ")";
    }

    private String number(double level) {
        return Digits.significant(kept().shown(level, density), 3);
    }
}
