package dragpass.cli;

import dragpass.session.DensityUnit;
import dragpass.session.Views;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The unit in which a figure shows densities. */
final class DensityUnitOption {
    @Option(
            names = "--density-unit",
            paramLabel = "UNIT",
            converter = Spelling.class,
            description = "kg/km3, kg/m3 or g/cm3, in place of the session's.")
    private @Nullable DensityUnit unit;

    static final class Spelling implements CommandLine.ITypeConverter<DensityUnit> {
        @Override
        public DensityUnit convert(String text) {
            return DensityUnit.named(text)
                    .orElseThrow(() ->
                            new CommandLine.TypeConversionException("'" + text + "' is not kg/km3, kg/m3 or g/cm3"));
        }
    }

    Views applyTo(Views views) {
        return unit == null ? views : views.withDensityUnit(unit);
    }
}
