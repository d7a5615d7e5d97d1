package dragpass.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Exchanges some entries of a folder for staged ones, by renaming alone. Every old entry leaves before a new one comes,
 * so the two never stand side by side. A plan is written first, by which an exchange that was cut short is undone.
 */
final class Swap {
    private static final String COMES = "+";
    private static final String GOES = "-";

    private final Path folder;
    private final Path fresh;
    private final Path old;
    private final Path plan;

    Swap(Path folder, Path work) {
        this.folder = folder;
        this.fresh = work.resolve("new");
        this.old = work.resolve("old");
        this.plan = work.resolve("plan");
    }

    Path staged(String name) {
        return fresh.resolve(name);
    }

    /** Whether a name from a list or a plan is one that DragPass could have written, and so stays in the folder. */
    static boolean isOwnName(String name) {
        return name.matches("(\\w[\\w-]*/)?\\.?\\w[\\w.-]*");
    }

    static List<String> lines(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8).lines().toList();
    }

    /** The names leave in this order, and those that are staged come in the opposite one. */
    void run(List<String> names) throws IOException {
        Path draft = fresh.resolve(".plan");
        Files.write(
                draft,
                names.stream()
                        .map(name -> (Files.exists(staged(name)) ? COMES : GOES) + name)
                        .toList());
        // On Ctrl-C or a plain kill, the program ends only when the exchange is over.
        Thread waiter = new Thread(this::isUnfinished);
        try {
            Runtime.getRuntime().addShutdownHook(waiter);
        } catch (IllegalStateException ending) {
            throw new IOException("the program is ending", ending);
        }
        try {
            exchange(names, draft);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(waiter);
            } catch (IllegalStateException ending) {
                // The hook has nothing left to wait for.
            }
        }
    }

    private synchronized void exchange(List<String> names, Path draft) throws IOException {
        Files.move(draft, plan, StandardCopyOption.ATOMIC_MOVE);
        try {
            for (String name : names) {
                move(place(name), old.resolve(name));
            }
            for (int k = names.size() - 1; k >= 0; k--) {
                move(staged(names.get(k)), place(names.get(k)));
            }
            Files.delete(plan);
        } catch (IOException failure) {
            recover();
            throw failure;
        }
    }

    synchronized boolean isUnfinished() {
        return Files.exists(plan);
    }

    /** Puts back the old entries if an exchange was cut short, and clears away the rest. */
    void recover() throws IOException {
        if (isUnfinished()) {
            List<String> steps = lines(plan).stream()
                    .filter(step -> !step.isEmpty() && isOwnName(step.substring(1)))
                    .toList();
            for (String step : steps) {
                String name = step.substring(1);
                if (step.startsWith(COMES) && Files.notExists(staged(name))) {
                    move(place(name), staged(name));
                }
            }
            for (int k = steps.size() - 1; k >= 0; k--) {
                String name = steps.get(k).substring(1);
                if (Files.notExists(place(name))) {
                    move(old.resolve(name), place(name));
                }
            }
            Files.delete(plan);
        }
        clear();
    }

    void clear() throws IOException {
        for (Path top : isUnfinished() ? List.<Path>of() : List.of(fresh, old)) {
            if (Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> tree = Files.walk(top)) {
                    for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(path);
                    }
                }
            }
        }
    }

    /** Writing through a link keeps the link. */
    private Path place(String name) throws IOException {
        Path path = folder.resolve(name);
        return Files.isSymbolicLink(path) ? path.resolveSibling(Files.readSymbolicLink(path)) : path;
    }

    private static void move(Path from, Path to) throws IOException {
        if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
            Path parent = Objects.requireNonNull(to.toAbsolutePath().getParent());
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.move(from, to);
        }
    }
}
