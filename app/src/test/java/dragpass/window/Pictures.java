package dragpass.window;

import dragpass.desk.PassEdits;
import dragpass.desk.Sample;
import dragpass.exporting.Exports;
import dragpass.numeric.Range;
import dragpass.plots.PassFigures;
import dragpass.session.DensityUnit;
import dragpass.telemetry.Leg;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The pictures of the window in the guides. {@code docs/pictures/make} runs this; it is not a test. */
public final class Pictures {
    /** By the name of its file. Each starts from the Odyssey sample as it opens. */
    private static final Map<String, Consumer<Studio>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("workbench", studio -> {});
        ALL.put(
                "window-in-air",
                studio -> studio.act(bench -> {
                    PassEdits edits = new PassEdits(bench.desk());
                    edits.moveWindow(
                            Leg.INBOUND,
                            new Range(edits.window(Leg.INBOUND).orElseThrow().from(), -150));
                }));
        ALL.put("saturated", studio -> studio.view(views -> views.withPass(201)));
        ALL.put("polar-map", studio -> studio.view(views -> views.withTab("map")));
        ALL.put(
                "field",
                studio -> studio.view(views -> views.withTab("campaign/field")
                        .withCampaign(display -> display.withMap(map -> map.withReferenceKm(110.0)))));
        ALL.put("ripples", studio -> studio.view(views -> views.withTab("campaign/ripples")));
        ALL.put("corridor", studio -> studio.view(views -> views.withTab("campaign/corridor")));
        ALL.put("export-start", Pictures::exportDensity);
        ALL.put("export-finished", Pictures::finishDensity);
    }

    private Pictures() {}

    /** The arguments are the folder to write in, and then the names of the pictures that are wanted, if not all are. */
    public static void main(String[] args) {
        List<String> names = args.length > 1 ? List.of(args).subList(1, args.length) : List.copyOf(ALL.keySet());
        int status = 1;
        try {
            if (!ALL.keySet().containsAll(names)) {
                throw new IllegalArgumentException("the pictures are " + ALL.keySet());
            }
            Studio studio = new Studio();
            for (String name : names) {
                studio.open(Sample.ODYSSEY.session());
                ALL.get(name).accept(studio);
                studio.photograph(Path.of(args[0], name + ".png"));
            }
            status = 0;
        } catch (IOException | RuntimeException failure) {
            System.getLogger("dragpass").log(System.Logger.Level.ERROR, "A picture failed", failure);
        } finally {
            System.exit(status);
        }
    }

    private static void exportDensity(Studio studio) {
        studio.act(bench -> Exports.FIGURE_COMMANDS.get(0).action().accept(bench, PassFigures.DENSITY));
        studio.awaitText("#export-command", "--figure density");
    }

    private static void finishDensity(Studio studio) {
        exportDensity(studio);
        studio.on("#export-unit", (ComboBox<DensityUnit> unit) -> unit.setValue(DensityUnit.KG_M3));
        studio.awaitText("#export-command", "kg/m3");
        studio.type("#export-x-min", "-150");
        studio.type("#export-x-max", "150");
        studio.on("#export-show-Model", CheckBox::fire);
        studio.type("#export-name", "Figure 2");
        studio.awaitText("#export-command", "--hide Model");
    }
}
