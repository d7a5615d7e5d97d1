package dragpass.importing;

import dragpass.controls.Bench;
import dragpass.desk.Documents;

public final class Imports {
    private Imports() {}

    public static void showChoices(Bench bench, Documents documents) {}
}
