package dragpass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Runs a recorded command as a shell in some folder would. */
public final class Shell {
    private Shell() {}

    public static Run rerun(String command, Path folder, Path out) {
        List<String> words = new ArrayList<>(Pattern.compile("(?:'[^']*'|\\\\'|[^ '])+")
                .matcher(command)
                .results()
                .map(word -> Pattern.compile("'([^']*)'|\\\\(')")
                        .matcher(word.group())
                        .replaceAll("$1$2"))
                .skip(1)
                .toList());
        words.set(1, folder.resolve(words.get(1)).toString());
        words.set(words.size() - 1, out.toString());
        return Run.of(words.toArray());
    }
}
