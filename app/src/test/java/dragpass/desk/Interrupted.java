package dragpass.desk;

import dragpass.session.SessionFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A process that edits a session, reports when the edit has been autosaved, and then waits to be killed. */
public final class Interrupted {
    public static final String NOTE = "written just before the crash";

    private Interrupted() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        ExecutorService ui = Executors.newSingleThreadExecutor();
        Dialogs dialogs = new ScriptedDialogs();
        Path home = Path.of(args[1]);
        Documents documents = new Documents(ui, dialogs, new Jobs(ui, dialogs), new Preferences(home));
        documents
                .deskProperty()
                .addListener((property, before, now) -> ui.execute(() -> new PassEdits(now.orElseThrow()).note(NOTE)));
        ui.execute(() -> documents.start(Path.of(args[0])));
        for (int tries = 0; tries < 1200 && !hasCopy(home.resolve("recovery")); tries++) {
            Thread.sleep(100);
        }
        System.out.println(hasCopy(home.resolve("recovery")) ? "autosaved" : "never autosaved");
        System.in.transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }

    private static boolean hasCopy(Path folder) {
        String[] names = folder.toFile().list();
        return names != null && Arrays.stream(names).anyMatch(name -> name.endsWith(SessionFile.EXTENSION));
    }
}
