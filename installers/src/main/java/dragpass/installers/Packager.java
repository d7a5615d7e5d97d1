package dragpass.installers;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds the portable archive and the native package of the machine that it runs on. */
final class Packager {
    private final Path root;
    private final Path output;
    private final Path work;
    private final String version;
    private final Target target = Target.ofThisMachine();

    private Packager(Path root, Path output, String version) {
        this.root = root;
        this.output = output;
        this.work = output.resolve("work");
        this.version = version;
    }

    /** The arguments are the checkout, the folder to build in, and the version. The class path is the program. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new Packager(Path.of(args[0]), Path.of(args[1]), args[2]).build();
    }

    private void build() throws IOException, InterruptedException {
        Folders.delete(work);
        Path input = Files.createDirectories(work.resolve("input"));
        List<Path> jars = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        for (Path jar : jars) {
            Files.copy(jar, input.resolve(jar.getFileName()));
        }
        Folders.copy(root.resolve("sample-sessions"), input.resolve("sample-sessions"));
        Folders.copy(root.resolve("docs"), input.resolve("docs"));
        Files.copy(root.resolve("README.md"), input.resolve("README.md"));
        Files.writeString(
                input.resolve("THIRD-PARTY-NOTICES.txt"),
                Files.readString(root.resolve("installers/notice.txt"))
                        + Files.readString(output.resolve("libraries.txt"))
                        + Notices.inside(jars));
        Path icon = Files.write(
                work.resolve("dragpass." + target.iconExtension()),
                target.icon(Files.readAllBytes(root.resolve("app/src/main/resources/dragpass/window/icon.png"))));
        if (target == Target.LINUX) {
            Folders.copy(root.resolve("installers/linux"), input.resolve("desktop"));
            Files.copy(icon, input.resolve("desktop/dragpass.png"));
            Files.delete(input.resolve("desktop/dragpass"));
            Files.copy(root.resolve("app/java.sh"), input.resolve("java.sh"));
        }

        Path image = image(input, runtime(jars), icon);
        Path archive =
                output.resolve("dragpass-" + version + "-" + target.name().toLowerCase(Locale.ROOT) + "-"
                        + System.getProperty("os.arch") + (target == Target.WINDOWS ? ".zip" : ".tar.gz"));
        run(List.of(
                "tar",
                target == Target.WINDOWS ? "-acf" : "-czf",
                archive,
                "-C",
                work.resolve("image"),
                image.getFileName()));
        System.out.println("Built " + archive);
        nativePackage(image, icon);
        System.out.println("Built the ." + target.packageType() + " in " + output);
    }

    /** Only the modules that the jars use, with the archive of classes that makes Java start sooner. */
    private Path runtime(List<Path> jars) throws IOException, InterruptedException {
        StringWriter modules = new StringWriter();
        String[] query = Stream.concat(
                        Stream.of(
                                "--print-module-deps",
                                "--ignore-missing-deps",
                                "--multi-release",
                                "17",
                                "--class-path",
                                work.resolve("input") + File.separator + "*"),
                        jars.stream()
                                .filter(jar -> String.valueOf(jar.getFileName()).startsWith("dragpass-"))
                                .map(Path::toString))
                .toArray(String[]::new);
        if (java.util.spi.ToolProvider.findFirst("jdeps")
                        .orElseThrow()
                        .run(new PrintWriter(modules), new PrintWriter(modules), query)
                != 0) {
            throw new IOException("jdeps failed: " + modules);
        }
        Path runtime = work.resolve("runtime");
        // JavaFX reaches Unsafe, and the table reader its code pages and zip files, by name.
        run(List.of(
                tool("jlink"),
                "--add-modules",
                modules.toString().strip() + ",jdk.unsupported,jdk.charsets,jdk.zipfs",
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime));
        run(List.of(runtime.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable"));
        return runtime;
    }

    private Path image(Path input, Path runtime, Path icon) throws IOException, InterruptedException {
        List<Object> command = jpackage("app-image", work.resolve("image"));
        command.addAll(List.of(
                "--input",
                input,
                "--runtime-image",
                runtime,
                "--icon",
                icon,
                "--main-jar",
                "dragpass-app.jar",
                "--main-class",
                "dragpass.cli.Main",
                "--java-options",
                "-Ddragpass.root=$APPDIR",
                "--java-options",
                "-XX:+UseSerialGC",
                "--java-options",
                "-Xmn96m"));
        if (target == Target.WINDOWS) {
            // A Windows program has either a console or none, so the command is a second launcher.
            command.addAll(List.of(
                    "--add-launcher",
                    "dragpass="
                            + Files.writeString(
                                    work.resolve("console.properties"), "win-console=true\nwin-menu=false\n")));
        } else if (target == Target.MACOS) {
            // A bundle names its file types itself.
            command.addAll(List.of("--file-associations", fileType(icon)));
        }
        run(command);
        if (target == Target.LINUX) {
            // The native launcher cannot choose Java's options by the command, nor make an archive of classes.
            Path launcher = work.resolve("image/dragpass/bin/dragpass");
            Files.write(launcher, Files.readAllBytes(root.resolve("installers/linux/dragpass")));
        }
        return work.resolve("image").resolve(target.programName() + (target == Target.MACOS ? ".app" : ""));
    }

    private void nativePackage(Path image, Path icon) throws IOException, InterruptedException {
        List<Object> command = jpackage(target.packageType(), output);
        command.addAll(List.of("--app-image", image));
        if (target == Target.LINUX) {
            // JavaFX loads GTK from inside a jar, where jpackage cannot see it.
            command.addAll(List.of(
                    "--resource-dir",
                    root.resolve("installers/linux"),
                    "--linux-package-deps",
                    "libgtk-3-0 | libgtk-3-0t64, libxtst6, fontconfig",
                    "--linux-app-category",
                    "science"));
        } else if (target == Target.WINDOWS) {
            command.addAll(List.of(
                    "--file-associations",
                    fileType(icon),
                    "--win-menu",
                    "--win-menu-group",
                    "DragPass",
                    "--win-dir-chooser"));
        }
        run(command);
    }

    private Path fileType(Path icon) throws IOException {
        return Files.writeString(
                work.resolve("session.properties"),
                "extension=dragpass\nmime-type=application/x-dragpass-session\ndescription=DragPass session\nicon="
                        + icon.toString().replace('\\', '/') + "\n");
    }

    private List<Object> jpackage(String type, Path destination) {
        // A macOS version must not start with zero.
        String packageVersion = target == Target.MACOS && version.startsWith("0.") ? "1" : version;
        return new ArrayList<>(List.of(
                tool("jpackage"),
                "--type",
                type,
                "--dest",
                destination,
                "--name",
                target.programName(),
                "--app-version",
                packageVersion,
                "--vendor",
                "DragPass",
                "--description",
                "Measures the upper atmosphere of Mars from spacecraft drag"));
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static void run(List<?> command) throws IOException, InterruptedException {
        List<String> words = command.stream().map(String::valueOf).toList();
        if (new ProcessBuilder(words).inheritIO().start().waitFor() != 0) {
            throw new IOException("failed: " + String.join(" ", words));
        }
    }
}
