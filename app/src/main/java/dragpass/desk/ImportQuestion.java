package dragpass.desk;

import dragpass.archive.RawChoices;
import dragpass.archive.UnansweredException;
import dragpass.comparison.PeriapsisComparison;
import dragpass.files.InputException;
import dragpass.input.ImportChoices;
import dragpass.table.Preview;
import dragpass.table.UnknownHeadersException;
import dragpass.telemetry.Dataset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst is shown when asked how an input is to be read.
 *
 * @param problem why it cannot be read as the choices stand; nothing if it can
 * @param tables those whose headers may be mapped
 * @param findings what the reader chose for raw passes; null if conventions do not come into it
 * @param shortfallKm how far the profiles' altitudes lie below those that they are compared with, or NaN
 */
public record ImportQuestion(
        String problem,
        ImportChoices choices,
        List<Preview> tables,
        @Nullable List<String> findings,
        double shortfallKm) {
    public ImportQuestion {
        tables = List.copyOf(tables);
    }

    /** For an input that is open. */
    public static ImportQuestion about(Dataset data, ImportChoices choices) {
        List<String> findings = data.extras().conventions();
        boolean raw =
                !findings.isEmpty() || choices.profilesOnly() || !choices.raw().equals(RawChoices.INITIAL);
        return new ImportQuestion(
                "",
                choices,
                data.extras().tables(),
                raw ? findings : null,
                PeriapsisComparison.profileShortfallKm(data));
    }

    /** For an input that could not be read, if an answer could help. */
    static Optional<ImportQuestion> after(InputException failure, ImportChoices tried) {
        String problem = String.valueOf(failure.getMessage());
        if (failure instanceof UnknownHeadersException unknown) {
            return Optional.of(new ImportQuestion(problem, tried, List.of(unknown.preview()), null, Double.NaN));
        }
        return failure instanceof UnansweredException
                ? Optional.of(new ImportQuestion(problem, tried, List.of(), List.of(), Double.NaN))
                : Optional.empty();
    }

    ImportQuestion answered(ImportChoices answer) {
        return new ImportQuestion(problem, answer, tables, findings, shortfallKm);
    }

    ImportQuestion again(InputException failure, ImportChoices tried) {
        List<Preview> shown = failure instanceof UnknownHeadersException unknown ? List.of(unknown.preview()) : tables;
        return new ImportQuestion(
                String.valueOf(failure.getMessage()),
                tried,
                shown,
                failure instanceof UnansweredException ? List.of() : findings,
                Double.NaN);
    }
}
