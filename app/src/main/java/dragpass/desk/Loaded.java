package dragpass.desk;

import dragpass.files.Progress;
import dragpass.input.ImportChoices;
import dragpass.session.Session;
import dragpass.study.Acceptances;
import dragpass.study.InputWatch;
import dragpass.study.News;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.study.Whereabouts;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** An input that has been read, and the watch that will read it again. */
record Loaded(Opened opened, InputWatch watch) {
    static Loaded read(
            Path input,
            OptionalInt wanted,
            Whereabouts moved,
            UnaryOperator<ImportChoices> answers,
            Progress progress) {
        InputWatch watch = new InputWatch();
        Opened opened = watch.openFirst(input, wanted, moved, answers, progress);
        Subject subject = new Subject(opened.workbook(), opened.session(), progress);
        return new Loaded(
                opened.withSession(withAcceptedNumbers(subject, opened.news()).apply(opened.session())), watch);
    }

    /** Provisional numbers must not be kept as the accepted ones. */
    static UnaryOperator<Session> withAcceptedNumbers(Subject subject, News news) {
        return subject.workbook().isPartial()
                ? UnaryOperator.identity()
                : new Acceptances(subject).completion(news.alteredPasses());
    }
}
