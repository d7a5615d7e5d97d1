package dragpass.window;

import dragpass.desk.PassEdits;
import dragpass.desk.Sample;
import dragpass.exporting.Exports;
import dragpass.numeric.Range;
import dragpass.plots.PassFigures;
import dragpass.session.DensityUnit;
import dragpass.session.Review;
import dragpass.study.Acceptances;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
        ALL.put("new-passes", Pictures::receivePasses);
        ALL.put("compare", Pictures::compareSessions);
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

    /** P160 is accepted and then sent again with another mass, as two new passes arrive. */
    private static void receivePasses(Studio studio) {
        Path sample = Sample.ODYSSEY.session().resolveSibling("simulated-odyssey");
        try {
            Path campaign = Files.createDirectory(studio.scratch.resolve("campaign"));
            List<String> orbits = new ArrayList<>(
                    Files.readAllLines(sample.resolve("orbits.csv")).subList(0, 21));
            for (String name : List.of("spacecraft.json", "aero.csv", "corridors.csv")) {
                Files.copy(sample.resolve(name), campaign.resolve(name));
            }
            deliver(sample, campaign, orbits.subList(0, 19));
            studio.open(campaign);
            studio.act(bench -> bench.desk()
                    .edit(
                            "Accept",
                            session -> new Acceptances(bench.desk().subject())
                                    .accept(bench.desk().workbook().numbers())));
            studio.act(bench -> bench.desk().select(160));
            int mass = List.of(orbits.get(0).split(",", -1)).indexOf("mass_kg");
            String[] resent = orbits.get(17).split(",", -1);
            resent[mass] = "475";
            orbits.set(17, String.join(",", resent));
            deliver(sample, campaign, orbits);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        studio.awaitText("#notice", "another look");
    }

    private static void deliver(Path from, Path to, List<String> orbits) throws IOException {
        for (int row = 1; row < orbits.size(); row++) {
            String name = Pass.name(143 + row) + ".csv";
            if (Files.notExists(to.resolve(name))) {
                Files.copy(from.resolve(name), to.resolve(name));
            }
        }
        Files.write(to.resolve("orbits.csv"), orbits);
    }

    private static void compareSessions(Studio studio) {
        Path theirs = studio.scratch.resolve("night-shift.dragpass");
        studio.act(bench -> bench.desk()
                .workbook()
                .save(
                        bench.desk()
                                .session()
                                .withChoices(172, choices -> choices.withWindow(Leg.INBOUND, new Range(-440, -230)))
                                .withChoices(158, choices -> choices.withWindow(Leg.OUTBOUND, new Range(330, 400)))
                                .withChoices(190, choices -> choices.withWindowOff(Leg.INBOUND, true))
                                .withEntry(179, entry -> entry.withReview(Review.REJECTED)),
                        theirs));
        studio.view(views -> views.withTab("compare").withCampaign(display -> display.withComparedWith(theirs)));
    }

    private static void finishDensity(Studio studio) {
        studio.act(bench -> Exports.FIGURE_COMMANDS.get(0).action().accept(bench, PassFigures.DENSITY));
        studio.awaitText("#export-command", "--figure density");
        studio.on("#export-unit", (ComboBox<DensityUnit> unit) -> unit.setValue(DensityUnit.KG_M3));
        studio.awaitText("#export-command", "kg/m3");
        studio.type("#export-x-min", "-200");
        studio.type("#export-x-max", "200");
        studio.on(
                "#export-tabs",
                tabs -> tabs.lookupAll(".check-box").stream()
                        .filter(box -> String.valueOf(box.getId()).startsWith("export-show-Reference"))
                        .forEach(box -> ((CheckBox) box).setSelected(false)));
        studio.type("#export-name", "Figure 2");
        studio.awaitText("#export-command", "--hide");
    }
}
