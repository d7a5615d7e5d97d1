package dragpass.field;

import dragpass.api.Internal;
import dragpass.files.AtomicFile;
import dragpass.files.Version;
import dragpass.numeric.Samples;
import dragpass.session.FieldChoices;
import dragpass.telemetry.Dataset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** A grid as a NetCDF file under the CF conventions. */
@Internal
public final class CfFile {
    private CfFile() {}

    public static void write(FieldGrid grid, Dataset source, Path file) {
        NetCdf out = new NetCdf();
        out.attribute("Conventions", "CF-1.8");
        out.attribute(
                "title",
                "Mars upper atmosphere from " + (source.simulated() ? "simulated data: " : "") + source.name());
        out.attribute("source", "DragPass " + Version.current() + ", a Gaussian process in ln density");
        out.attribute("simulated", String.valueOf(source.simulated()));
        out.attribute(
                "comment",
                "The large-scale field at the local time of the variable local_time, where the file has it. Cells that the"
                        + " data do not constrain hold the fill value.");
        for (FieldChoices.Setting setting : FieldChoices.Setting.values()) {
            Scale scale = Scale.of(setting);
            if (!Double.isNaN(grid.field.scale(scale))) {
                out.attribute("scale_" + scale.name().toLowerCase(Locale.ROOT), grid.field.scale(scale));
            }
        }
        coordinates(grid, out);
        out.floats(
                "density",
                grid.cells(FieldGrid.Variable.DENSITY),
                described(
                        "large-scale density",
                        "air_density",
                        "kg km-3",
                        "ancillary_variables",
                        "density_sigma scatter"));
        out.floats(
                "density_sigma",
                grid.cells(FieldGrid.Variable.DENSITY_SIGMA),
                described("one-sigma error of the density", "air_density standard_error", "kg km-3"));
        out.floats(
                "scatter",
                grid.cells(FieldGrid.Variable.SCATTER),
                "long_name",
                "RMS of ln density by which one more measurement would differ from the true field",
                "units",
                "percent");
        if (grid.field.hasTemperature()) {
            out.floats(
                    "temperature",
                    grid.cells(FieldGrid.Variable.TEMPERATURE),
                    described(
                            "hydrostatic temperature",
                            "air_temperature",
                            "K",
                            "ancillary_variables",
                            "temperature_sigma"));
            out.floats(
                    "temperature_sigma",
                    grid.cells(FieldGrid.Variable.TEMPERATURE_SIGMA),
                    described("one-sigma error of the temperature", "air_temperature standard_error", "K"));
        }
        AtomicFile.write(file, out::writeTo);
    }

    private static void coordinates(FieldGrid grid, NetCdf out) {
        FieldGrid.Axes axes = grid.axes;
        out.coordinate(
                "time",
                axes.days(),
                described("UTC", "time", "days since 1970-01-01 00:00:00", "calendar", "standard", "axis", "T"));
        out.coordinate(
                "altitude",
                axes.altitudeKm(),
                described("altitude on the datum of the input", "altitude", "km", "positive", "up", "axis", "Z"));
        if (grid.field.hasLatitude()) {
            out.coordinate(
                    "latitude",
                    axes.latitudeDeg(),
                    described("latitude on Mars", "latitude", "degrees_north", "axis", "Y"));
        }
        if (grid.field.hasLongitude()) {
            out.coordinate(
                    "longitude",
                    axes.longitudeDeg(),
                    described("east longitude on Mars", "longitude", "degrees_east", "axis", "X"));
        }
        out.doubles(
                "ls",
                "time",
                axes.days().map(day -> new Site(day, 0, 0, 0).lsDeg()),
                "long_name",
                "season, as areocentric solar longitude",
                "units",
                "degree");
        Samples localTimeH = axes.days().map(grid::localTimeH);
        if (localTimeH.finite().count() == localTimeH.size()) {
            out.doubles(
                    "local_time",
                    "time",
                    localTimeH,
                    "long_name",
                    "local true solar time, in 24ths of a sol",
                    "units",
                    "1");
        }
    }

    private static String[] described(String longName, String standardName, String units, String... more) {
        return Stream.concat(
                        Stream.of("long_name", longName, "standard_name", standardName, "units", units),
                        Arrays.stream(more))
                .toArray(String[]::new);
    }
}
