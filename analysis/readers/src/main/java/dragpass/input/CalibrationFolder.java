package dragpass.input;

import dragpass.archive.VolumeCalibration;
import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.table.Column;
import dragpass.table.Folder;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A raw volume's CALIB folder, read through its labels. A table that cannot be matched is asked about, and stops nothing. */
final class CalibrationFolder {

    private static final Column AREA = Column.number("reference_area", Unit.M2)
            .or("ref_area", "aerodynamic_reference_area")
            .within(0.001, 5000);
    private static final Column MASS =
            Column.number("mass", Unit.KG).or("spacecraft_mass", "sc_mass").within(1, 100_000);

    private final Folder folder;
    private final Companions companions;
    private final Batch batch;

    private CalibrationFolder(Folder folder, Companions companions, Batch batch) {
        this.folder = folder;
        this.companions = companions;
        this.batch = batch;
    }

    /** The one in the volume that holds this pass's folder. */
    static VolumeCalibration above(Folder pass, Companions companions, Batch batch) {
        return pass.above("CALIB")
                .filter(Files::isDirectory)
                .map(found -> new CalibrationFolder(Folder.list(found), companions, batch).read())
                .orElse(VolumeCalibration.NONE);
    }

    private VolumeCalibration read() {
        VolumeCalibration sizes = use("SC_DATA.TAB", "The volume's area and mass were not used", this::sizes)
                .orElse(VolumeCalibration.NONE);
        return new VolumeCalibration(this::coefficients, sizes.areaM2(), sizes.massKg());
    }

    private VolumeCalibration sizes(LabelledTable source) {
        Table table = source.read(List.of(AREA, MASS), companions.meanings());
        table.require(table.has(MASS) ? MASS : AREA);
        batch.note(table.file(), TableNotices.of(table));
        return new VolumeCalibration(
                VolumeCalibration.NONE.coefficients(), constant(table, AREA), constant(table, MASS));
    }

    /** NaN if it changes from row to row, since nothing says which row is of which pass. */
    private double constant(Table table, Column column) {
        double[] values = table.optionalNumbers(column).finite().distinct().toArray();
        if (values.length > 1) {
            batch.note(table.file(), List.of(column + " differs from row to row, and was not used"));
        }
        return values.length == 1 ? values[0] : Double.NaN;
    }

    private Optional<Aerodynamics> coefficients(RamAxis ramAxis) {
        return use(
                "AERODYN.TAB",
                "The volume's own coefficients were NOT used",
                source -> AeroFile.archived(source, ramAxis, companions.meanings())
                        .readAcross(ramAxis, batch));
    }

    private <T> Optional<T> use(String name, String otherwise, Function<LabelledTable, T> reader) {
        try {
            return folder.find(name).map(file -> {
                LabelledTable source = LabelledTable.open(file, folder);
                source.files().forEach(batch::dependOn);
                batch.note(file, source.notices());
                return reader.apply(source);
            });
        } catch (InputException failure) {
            companions.ask(otherwise, failure);
            return Optional.empty();
        }
    }
}
