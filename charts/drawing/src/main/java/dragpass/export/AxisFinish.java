package dragpass.export;

import dragpass.figure.Axis;
import dragpass.figure.Shading;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.paint.ColourBar;
import dragpass.plots.DensityAxes;
import dragpass.session.AxisEdits;
import dragpass.session.DensityUnit;
import dragpass.session.FigureEdits.Side;
import dragpass.time.Epoch;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What was typed for one axis, applied to it. Limits of density are in the axis's own unit. */
record AxisFinish(Side side, AxisEdits edits) {
    /** How far below its top a colour bar reaches at most, once it is made logarithmic. */
    private static final double COLOUR_SPAN = 1e-3;

    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*([(\\[])([^()\\[\\]]*)[)\\]]");

    /** The same edits, with the limits of a density in another unit. What is no number is left to be refused later. */
    static AxisEdits converted(AxisEdits edits, DensityUnit from, DensityUnit to) {
        UnaryOperator<String> convert = text -> number(text)
                .map(value -> from.convert(value, to).stripTrailingZeros())
                .map(value -> value.scale() <= 0 && value.scale() > -7
                        ? value.toPlainString()
                        : value.toString().replace('E', 'e'))
                .orElse(text);
        return from == to ? edits : edits.withLimits(convert.apply(edits.from()), convert.apply(edits.to()));
    }

    boolean limits() {
        return !edits.from().isEmpty() || !edits.to().isEmpty();
    }

    Axis scaled(Axis axis) {
        boolean log = edits.scale() == AxisEdits.Scale.LOG;
        if (edits.scale() == AxisEdits.Scale.AUTOMATIC || log == (axis.scale() == Axis.Scale.LOG)) {
            return axis;
        }
        return new Axis(axis.quantity(), axis.unit(), log ? Axis.Scale.LOG : Axis.Scale.LINEAR, axis.range());
    }

    /** The typed limits, or null if there are none. An end that is left open stays where it would have been. */
    @Nullable
    Range range(Axis axis, Supplier<Range> automatic) {
        if (!limits()) {
            return null;
        }
        Range usual = edits.from().isEmpty() || edits.to().isEmpty() ? automatic.get() : new Range(0, 1);
        double from = edits.from().isEmpty() ? usual.from() : limit(axis, edits.from());
        double to = edits.to().isEmpty() ? usual.to() : limit(axis, edits.to());
        if (!(to - from > 1e-11 * Math.abs(to))) {
            throw refused(
                    edits.from().isEmpty() || edits.to().isEmpty()
                            ? "has nothing " + (edits.to().isEmpty() ? "above " : "below ") + edits.from() + edits.to()
                                    + ". Give both limits"
                            : "needs a lower limit that is less than its upper one, not " + edits.from() + " to "
                                    + edits.to());
        }
        return new Range(from, to);
    }

    /** The unit follows a new label, unless that ends in its own spelling of it. No label can misname a unit of density. */
    Axis labelled(Axis axis) {
        if (edits.label().isEmpty()) {
            return axis;
        }
        Axis plain = new Axis(edits.label(), axis.unit(), axis.scale(), axis.range());
        Matcher parts = BRACKETED.matcher(edits.label());
        if (!parts.matches()) {
            return plain;
        }
        Optional<DensityUnit> shown = DensityAxes.unitOf(axis);
        Optional<DensityUnit> typed = DensityUnit.named(parts.group(3));
        if (shown.isPresent() && typed.isEmpty()) {
            return plain;
        }
        String unit = shown.isEmpty() || shown.equals(typed) ? parts.group(3) : axis.unit();
        return parts.group(2).equals("(")
                ? new Axis(parts.group(1), unit, axis.scale(), axis.range())
                : new Axis(parts.group(1) + " [" + unit + "]", "", axis.scale(), axis.range());
    }

    /** A colour bar over these values, which unlike an axis always has a range. */
    Axis bar(Axis colours, DoubleStream values) {
        Axis scaled = scaled(colours);
        Range usual = Objects.requireNonNullElse(scaled.range(), new Range(0, 1));
        Supplier<Range> automatic = () -> scaled.scale() != Axis.Scale.LOG || usual.from() > 0
                ? usual
                : new Range(
                        Math.max(
                                COLOUR_SPAN * usual.to(),
                                values.filter(value -> value > 0 && value < usual.to())
                                        .min()
                                        .orElseThrow(this::nothingPositive)),
                        usual.to());
        return labelled(scaled.over(limits() ? range(scaled, automatic) : automatic.get()));
    }

    Shading contoured(Shading shading, Axis bar) {
        return limits() || edits.scale() != AxisEdits.Scale.AUTOMATIC ? ColourBar.contoured(shading, bar) : shading;
    }

    InputException nothingPositive() {
        return refused("has no value above zero, so it cannot be logarithmic");
    }

    InputException refused(String why) {
        return new InputException("The " + side.word() + " axis " + why + ".");
    }

    private double limit(Axis axis, String text) {
        if (axis.scale() == Axis.Scale.DATE) {
            return days(text);
        }
        double value = number(text)
                .orElseThrow(() -> refused("needs a number as its limit, not '" + text + "'"))
                .doubleValue();
        if (axis.scale() == Axis.Scale.LOG && value <= 0) {
            throw refused("is logarithmic, so its limits must be above zero, not " + text);
        }
        return value;
    }

    private double days(String text) {
        String iso = text.replace(' ', 'T').replaceFirst("Z$", "");
        try {
            LocalDateTime time = iso.contains("T")
                    ? LocalDateTime.parse(iso)
                    : LocalDate.parse(iso).atStartOfDay();
            return time.toEpochSecond(ZoneOffset.UTC) / Epoch.DAY_S;
        } catch (DateTimeParseException notADate) {
            throw refused("needs a UTC date such as 2001-12-23 or 2001-12-23T06:00 as its limit, not '" + text + "'");
        }
    }

    private static Optional<BigDecimal> number(String text) {
        return Optional.of(text.replace('−', '-'))
                .filter(plain -> plain.matches("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,2})?"))
                .map(BigDecimal::new);
    }
}
