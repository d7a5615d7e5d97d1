package dragpass.exporting;

import dragpass.controls.Bench;
import java.util.List;

public final class Exports {
    public static final List<Bench.FigureCommand> FIGURE_COMMANDS = List.of();

    private Exports() {}

    public static void exportFigures(Bench bench) {}

    public static void writeReport(Bench bench) {}
}
