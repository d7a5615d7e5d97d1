package dragpass.simulate;

import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.List;

/** A simulation as a user meets it: written to a folder and opened again. */
record Written(Path folder, Dataset dataset) {

    static Written of(Simulation simulation, Path folder) {
        simulation.write(folder, Progress.NONE);
        return new Written(folder, Inputs.open(folder, Progress.NONE));
    }

    List<RawPass> passes() {
        return dataset.passes().stream().map(RawPass.class::cast).toList();
    }

    double truth(Pass pass, String name, Unit unit) {
        Column column = Column.number(name, unit);
        return Table.read(folder.resolve("truth.csv"), List.of(column)).optionalNumber(row(pass), column);
    }

    String trap(Pass pass) {
        Column column = Column.text("trap");
        return Table.read(folder.resolve("truth.csv"), List.of(Column.text("pass"), column))
                .text(row(pass), column);
    }

    private int row(Pass pass) {
        return pass.number() - dataset.passes().get(0).number();
    }
}
