package dragpass.controls;

import dragpass.api.Internal;
import dragpass.arcs.ArcFits;
import dragpass.desk.Desk;
import dragpass.desk.Dialogs;
import dragpass.desk.Jobs;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.plots.FigureKind;
import dragpass.study.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;

/** What every part of the window is given: the model, and the means to ask and to work in the background. */
public record Bench(
        Desk desk,
        Dialogs dialogs,
        Jobs jobs,
        ObservableValue<Boolean> dark,
        List<FigureCommand> figureCommands,
        Consumer<Path> opener) {
    /** One that cannot open another input. */
    public Bench(
            Desk desk, Dialogs dialogs, Jobs jobs, ObservableValue<Boolean> dark, List<FigureCommand> figureCommands) {
        this(desk, dialogs, jobs, dark, figureCommands, input -> desk.say("Open " + input + " from the File menu."));
    }

    /** Something that can be done with any figure, offered in its menu. */
    public record FigureCommand(String label, BiConsumer<Bench, FigureKind> action) {}

    /** Whether the tool bar says that the input is simulated, so that its figures need not. */
    @Internal
    public static boolean announcesSimulated(Subject subject) {
        return subject.simulated() || (subject.workbook().numbers().isEmpty() && new ArcFits(subject).simulated());
    }

    /** Runs an edit, and puts the reason in the status bar if it is refused. Whether it went through. */
    public boolean attempt(Runnable edit) {
        try {
            edit.run();
            return true;
        } catch (InputException | IllegalArgumentException refused) {
            desk.say(Words.sentence(String.valueOf(refused.getMessage())));
            return false;
        }
    }
}
