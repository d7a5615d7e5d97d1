package dragpass.desk;

import dragpass.session.SessionFile;
import java.nio.file.Path;
import java.util.Arrays;

/** The simulated sessions that come with DragPass. */
public enum Sample {
    ODYSSEY("Odyssey at the polar vortex", "simulated-odyssey"),
    MAVEN("MAVEN into a Deep Dip", "simulated-maven"),
    MAPPING("A year of radio tracking", "simulated-mapping");

    /** The seed of the samples, so that they are a part of the whole campaign that the menu opens. */
    public static final long SEED = 1;

    private final String title;
    private final String stem;

    Sample(String title, String stem) {
        this.title = title;
        this.stem = stem;
    }

    public String title() {
        return title;
    }

    /** The launcher says where the samples are. */
    private static Path folder() {
        return Path.of(System.getProperty("dragpass.root", "."), "sample-sessions")
                .toAbsolutePath()
                .normalize();
    }

    public Path session() {
        return folder().resolve(stem + SessionFile.EXTENSION);
    }

    /** A sample is never saved over: its edits go to a file of the user's. */
    static boolean is(Path sessionFile) {
        return Arrays.stream(values()).anyMatch(sample -> sample.session().equals(sessionFile));
    }
}
