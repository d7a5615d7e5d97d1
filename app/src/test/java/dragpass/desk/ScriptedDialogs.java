package dragpass.desk;

import dragpass.input.ImportChoices;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;

/** Gives prepared answers, and keeps what it was told. An unexpected question is cancelled. */
public final class ScriptedDialogs implements Dialogs {
    public final Deque<String> answers = new ConcurrentLinkedDeque<>();
    public final Deque<Path> paths = new ConcurrentLinkedDeque<>();
    public final Deque<ImportChoices> imports = new ConcurrentLinkedDeque<>();
    public final List<Path> suggestions = new CopyOnWriteArrayList<>();
    public final List<String> errors = new CopyOnWriteArrayList<>();
    public final List<String> questions = new CopyOnWriteArrayList<>();
    public final List<String> information = new CopyOnWriteArrayList<>();

    @Override
    public void error(String title, String message) {
        errors.add(title + ": " + message);
    }

    @Override
    public void inform(String title, List<String> paragraphs) {
        information.addAll(paragraphs);
    }

    @Override
    public String ask(String title, String message, String... offered) {
        questions.add(title);
        String answer = Objects.requireNonNullElse(answers.poll(), offered[offered.length - 1]);
        if (!List.of(offered).contains(answer)) {
            throw new AssertionError(answer + " is not among " + List.of(offered));
        }
        return answer;
    }

    @Override
    public Optional<ImportChoices> askImport(ImportQuestion question) {
        questions.add(question.problem());
        return Optional.ofNullable(imports.poll());
    }

    @Override
    public Optional<Path> chooseFile(String title) {
        return Optional.ofNullable(paths.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return chooseFile(title);
    }

    @Override
    public Optional<Path> chooseFileToWrite(String title, Path suggestion) {
        suggestions.add(suggestion);
        return chooseFile(title);
    }
}
