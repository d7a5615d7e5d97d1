package dragpass.files;

/** How long work reports on itself. Any thread may call it. */
public interface Progress {
    Progress NONE = (task, done, total) -> {};

    /**
     * Reports a step.
     *
     * @throws java.util.concurrent.CancellationException if the user has cancelled the work
     */
    void step(String task, int done, int total);
}
