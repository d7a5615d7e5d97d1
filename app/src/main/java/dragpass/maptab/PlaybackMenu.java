package dragpass.maptab;

import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.export.Playback;
import dragpass.numeric.Words;
import dragpass.study.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** Exports what playback shows. */
final class PlaybackMenu {
    private PlaybackMenu() {}

    static Node create(Bench bench) {
        MenuButton menu = new MenuButton("Export");
        menu.setId("export-playback");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.setTooltip(
                new Tooltip("Write the playback through the whole campaign, with as many passes in a frame as now"));
        menu.getItems()
                .addAll(List.of(
                        Controls.item(
                                "Playback as an animation (GIF)…",
                                () -> bench.dialogs()
                                        .chooseFileToWrite("Export the playback", Path.of("playback.gif"))
                                        .ifPresent(file -> write(bench, file, Playback.USUAL::writeAnimation))),
                        Controls.item(
                                "Playback as numbered frames…",
                                () -> bench.dialogs()
                                        .chooseFolder("Choose a folder for the frames")
                                        .filter(folder -> !Files.exists(Playback.frame(folder, 1))
                                                || bench.dialogs()
                                                        .ask(
                                                                "Replace the frames?",
                                                                folder + " already has numbered frames.",
                                                                "Replace",
                                                                "Cancel")
                                                        .equals("Replace"))
                                        .ifPresent(folder -> write(bench, folder, Playback.USUAL::writeFrames)))));
        return menu;
    }

    private static void write(Bench bench, Path path, BiFunction<Subject, Path, Playback.Result> writer) {
        Subject subject = bench.desk().subject();
        bench.jobs()
                .run(
                        "Exporting the playback",
                        progress -> writer.apply(new Subject(subject.workbook(), subject.session(), progress), path),
                        result -> {
                            bench.desk()
                                    .say("Wrote " + Words.count(result.frames(), "frame", "frames") + " to " + path);
                            if (!result.passedOver().isEmpty()) {
                                bench.dialogs()
                                        .inform(
                                                "Some frames had nothing to draw",
                                                result.passedOver().stream()
                                                        .limit(5)
                                                        .toList());
                            }
                        });
    }
}
