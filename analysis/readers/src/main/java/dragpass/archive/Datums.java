package dragpass.archive;

import dragpass.label.LabelledTable;
import dragpass.numeric.Digits;
import dragpass.table.Folder;
import dragpass.table.Names;

/** The surface from which a product's altitudes are measured. */
final class Datums {

    private Datums() {}

    /** Whether it is of Withers and Murphy's volume. */
    static boolean isWithers(LabelledTable source) {
        return Folder.plainName(source.file()).matches("acc(prof|calt).*")
                || source.text("DATA_SET_ID").contains("DERIVED")
                || source.fields().stream()
                        .anyMatch(field -> Names.key(field.name()).equals("timeafterperi"));
    }

    static String of(LabelledTable source, Mission mission, double offsetKm) {
        String datum = isWithers(source) ? "the areoid" : ellipsoid(source, mission);
        return offsetKm == 0 ? datum : datum + ", with " + Digits.signed(offsetKm, 3) + " km added";
    }

    private static String ellipsoid(LabelledTable source, Mission mission) {
        String radii = source.text("A_AXIS_RADIUS", "C_AXIS_RADIUS").replaceAll("\\s*<[^>]*>", "");
        if (radii.matches("33[0-9.]+ 33[0-9.]+")) {
            return radii.matches("3396\\.190* 3376\\.20*")
                    ? ProfileProduct.ELLIPSOID
                    : "the label's ellipsoid, with radii of " + radii.replace(" ", " and ") + " km";
        }
        return switch (mission) {
            case ODYSSEY -> "the ellipsoid a = 3396 km, f = 0.005206";
            case MGS -> "the MGS archive's own reference surface";
            case MRO, MAVEN -> ProfileProduct.ELLIPSOID;
        };
    }
}
