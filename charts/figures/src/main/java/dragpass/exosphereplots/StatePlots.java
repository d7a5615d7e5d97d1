package dragpass.exosphereplots;

import dragpass.exosphere.Exosphere;
import dragpass.exosphere.Sounding;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.study.ResultUnit;
import java.util.ArrayList;
import java.util.List;

/** Density, scale height and temperature beside the model (Mazarico, Figs. 9 to 11; Lemoine, Figs. 8 and 9). */
final class StatePlots {

    private StatePlots() {}

    static Figure density(Sheet sheet, boolean bySeason) {
        Exosphere exosphere = sheet.exosphere();
        Samples x = abscissa(sheet, bySeason);
        List<Layer> layers = new ArrayList<>();
        if (bySeason) {
            layers.addAll(byMarsYear(sheet, x));
        } else {
            layers.add(sheet.points("Measured", Ink.THIRD, x, Sounding::densityKgKm3));
            layers.add(sheet.line("Running mean", Ink.DATA, x, sheet.response().meanKgKm3()));
        }
        layers.add(sheet.line(
                sheet.modelName(),
                bySeason ? Ink.DATA : Ink.MODEL,
                x,
                exosphere.each(row -> row.model().densityKgKm3())));
        List<String> notes = new ArrayList<>();
        long unseen = exosphere
                .each(row -> row.densityKgKm3().value())
                .finite()
                .filter(density -> density <= 0)
                .count();
        if (exosphere.leftOut() > 0) {
            notes.add(Words.count(exosphere.leftOut(), "row", "rows") + " left out");
        }
        if (exosphere.isBelowModel()) {
            notes.add("Stewart's model starts higher up");
        }
        if (unseen > 0) {
            notes.add(Words.count(unseen, "density is", "densities are") + " not above zero, and not shown");
        }
        return new Plot(
                sheet.caption(notes),
                axis(sheet, bySeason),
                Axis.log("Density at " + Digits.fixed(exosphere.referenceKm(), 0) + " km", ResultUnit.KG_KM3.symbol()),
                layers);
    }

    private static List<Layer> byMarsYear(Sheet sheet, Samples x) {
        Samples years = sheet.exosphere().each(Sounding::marsYear);
        List<Layer> layers = new ArrayList<>();
        for (double year : years.finite().distinct().toArray()) {
            layers.add(sheet.points(
                    "Mars year " + Digits.fixed(year, 0),
                    Ink.cycle(layers.size()),
                    x,
                    row -> row.marsYear() == year ? row.densityKgKm3() : Estimate.UNKNOWN));
        }
        return layers;
    }

    static Figure scaleHeight(Sheet sheet, boolean bySeason) {
        Samples x = abscissa(sheet, bySeason);
        String label = switch (sheet.choices().heights().source()) {
            case MEASURED ->
                Double.isNaN(sheet.exosphere()
                                .each(row -> row.heights().ownKm().value())
                                .max())
                        ? "From the gradient"
                        : "Measured";
            case GRADIENT -> "From the gradient";
            case CROSSING -> "From crossing profiles";
        };
        return new Plot(
                sheet.caption(notes(sheet)),
                axis(sheet, bySeason),
                Axis.linear("Scale height", "km"),
                List.of(
                        sheet.line(
                                sheet.modelName(),
                                Ink.MODEL,
                                x,
                                sheet.exosphere().each(row -> row.model().scaleHeightKm())),
                        sheet.points(label, Ink.FIRST, x, Sounding::scaleHeightKm)));
    }

    static Figure temperature(Sheet sheet) {
        Samples days = sheet.response().days();
        List<String> notes = new ArrayList<>(notes(sheet));
        if (sheet.exosphere().isBelowExobase()) {
            notes.add("Local temperature: the series is below the exosphere");
        }
        return new Plot(
                sheet.caption(notes),
                sheet.dates(),
                Sheet.TEMPERATURE,
                List.of(
                        sheet.points("From scale height", Ink.FIRST, days, Sounding::temperatureK),
                        sheet.line(
                                sheet.modelName() + ", exospheric",
                                Ink.MODEL,
                                days,
                                sheet.exosphere().each(row -> row.model().exosphericTemperatureK()))));
    }

    private static List<String> notes(Sheet sheet) {
        boolean none = Double.isNaN(
                sheet.exosphere().each(row -> row.scaleHeightKm().value()).max());
        if (none
                && Double.isNaN(sheet.exosphere()
                        .each(row -> row.model().scaleHeightKm())
                        .max())) {
            throw new InputException("There is no scale height by this method, and no model here. See Settings.");
        }
        return none ? List.of("Model only: no scale height by this method; see Settings") : sheet.crossingNotes();
    }

    private static Samples abscissa(Sheet sheet, boolean bySeason) {
        return bySeason
                ? sheet.exosphere().each(Sounding::lsDeg)
                : sheet.response().days();
    }

    private static Axis axis(Sheet sheet, boolean bySeason) {
        return bySeason ? Sheet.SEASON : sheet.dates();
    }
}
