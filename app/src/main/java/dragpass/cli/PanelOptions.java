package dragpass.cli;

import dragpass.export.EditOption;
import dragpass.plots.FigureKind;
import dragpass.session.FigureEdits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The options that finish a figure. They apply to every panel, or after {@code --panel} to that one alone. */
final class PanelOptions implements IModelTransformer {
    private static final String PANEL = "--panel";
    private static final Map<String, String> HELP = Map.of(
            "--x-min", "A limit of the horizontal axis: a number in its unit, or a UTC date. Also --x-max.",
            "--x-scale", "The spacing of that axis.",
            "--x-label",
                    "Its title, which the unit follows. All four have twins for --y, --right and a map's --colour.",
            "--legend", "automatic, top-left, top, top-right, bottom-left, bottom, bottom-right, above or none.",
            "--hide", "Leave out a series, by its name in the legend. It may be repeated.",
            "--series-label", "Rename a series; with no label it leaves the legend. It may be repeated.",
            "--no-notes", "Leave out the notes inside the figure.");

    @Override
    public CommandSpec transform(CommandSpec command) {
        command.addOption(repeatable(PANEL, "LETTER|NAME")
                .description("The options below that follow it are for this panel alone.")
                .build());
        for (EditOption option : EditOption.ALL) {
            String help = HELP.getOrDefault(option.name(), "");
            command.addOption((option.argument().isEmpty()
                            ? OptionSpec.builder(option.name()).arity("0").type(boolean[].class)
                            : repeatable(option.name(), option.argument()))
                    .description(help)
                    .hidden(help.isEmpty())
                    .build());
        }
        return command;
    }

    private static OptionSpec.Builder repeatable(String name, String argument) {
        return OptionSpec.builder(name).paramLabel(argument).arity("1").type(String[].class);
    }

    /** The edits of each figure. Their limits have yet to be given a unit of density. */
    static List<FigureEdits> read(CommandSpec command, List<FigureKind> kinds) {
        List<FigureEdits> edits = new ArrayList<>(Collections.nCopies(kinds.size(), FigureEdits.NONE));
        List<Integer> panels = IntStream.range(0, kinds.size()).boxed().toList();
        Map<String, Iterator<String>> values = new HashMap<>();
        for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
            Iterator<String> typed = values.computeIfAbsent(
                    given.longestName(), name -> given.originalStringValues().iterator());
            String value = typed.hasNext() ? typed.next() : "";
            try {
                panels = given.longestName().equals(PANEL) ? panels(value, kinds) : panels;
                for (EditOption option : EditOption.ALL) {
                    if (option.name().equals(given.longestName())) {
                        panels.forEach(k -> edits.set(k, option.read().apply(edits.get(k), value)));
                    }
                }
            } catch (IllegalArgumentException refused) {
                throw new ParameterException(
                        command.commandLine(), "After " + given.longestName() + ", " + refused.getMessage() + ".");
            }
        }
        return edits;
    }

    private static List<Integer> panels(String name, List<FigureKind> kinds) {
        List<Integer> named = IntStream.range(0, kinds.size())
                .filter(k -> name.equalsIgnoreCase(kinds.get(k).name())
                        || name.equalsIgnoreCase(Character.toString('a' + k)))
                .boxed()
                .toList();
        if (named.isEmpty()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is neither the letter nor the name of one of these figures");
        }
        return named;
    }
}
