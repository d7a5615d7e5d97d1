package dragpass.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.files.InputException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code dragpass} command. It does not extend {@code Application}, so that JavaFX may be on the class path. */
public final class Main {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;
    static final int SOME_PASSES_UNREAD = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            ReduceCommand.class,
            ExportCommand.class,
            FiguresCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            FieldCommand.class,
            AnimateCommand.class,
            SimulateCommand.class,
            AeroCommand.class,
            OrbitCommand.class);

    private Main() {}

    public static void main(String[] args) {
        Charset charset = Optional.ofNullable(System.console())
                .map(java.io.Console::charset)
                .orElse(UTF_8);
        System.exit(run(args, new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset)));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(Main::badUsage)
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError tooLarge) {
            err.println(
                    "dragpass: the input does not fit in memory. Allow more, for example with DRAGPASS_JAVA_OPTIONS=-Xmx8g.");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's options takes a noticeable part of the start, so the others are left out where that is safe. */
    private static CommandLine commandLine(String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        boolean opensWindow = args.length == 0 || (args.length == 1 && named.isEmpty() && !args[0].startsWith("-"));
        CommandLine line = new CommandLine(new WorkbenchCommand());
        (named.isEmpty() && !opensWindow ? COMMANDS : named)
                .forEach(command -> line.addSubcommand(new CommandLine(command)));
        return line;
    }

    private static int badUsage(ParameterException mistake, String[] args) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println("dragpass: " + mistake.getMessage());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_USAGE;
    }

    private static int failed(Exception failure, PrintWriter err) throws Exception {
        if (!(failure instanceof InputException)) {
            throw failure;
        }
        err.println("dragpass: " + failure.getMessage());
        return BAD_INPUT;
    }
}
