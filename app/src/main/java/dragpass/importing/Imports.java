package dragpass.importing;

import dragpass.controls.Bench;
import dragpass.desk.Documents;
import dragpass.desk.ImportQuestion;

/** The File menu's commands about the input. */
public final class Imports {
    private Imports() {}

    public static void showChoices(Bench bench, Documents documents) {
        documents.askAndReadAgain(ImportQuestion.about(
                bench.desk().workbook().dataset(), bench.desk().session().imports()));
    }
}
