package dragpass.archive;

import dragpass.label.LabelledTable;
import dragpass.mars.Place;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Names;
import dragpass.table.Table;
import java.util.function.Consumer;

/** Makes a product's latitudes areodetic, where its column's name or its label says that they are planetocentric. */
final class Latitudes {

    private Latitudes() {}

    static Samples areodetic(
            LabelledTable source, Table table, Column latitude, Samples altitudeKm, Consumer<String> notices) {
        Samples writtenDeg = table.numbers(latitude);
        String name = Names.key(table.header(latitude));
        String system = name.matches(".*(centric|detic|graphic).*")
                ? name
                : Names.key(source.text("COORDINATE_SYSTEM_NAME", "KEYWORD_LATITUDE_TYPE", "latitude_type"));
        if (!system.contains("centric")) {
            return writtenDeg;
        }
        notices.accept("its latitudes are planetocentric, and were made areodetic");
        return Samples.generate(writtenDeg.size(), row -> Place.areodeticDeg(altitudeKm.get(row), writtenDeg.get(row)));
    }
}
