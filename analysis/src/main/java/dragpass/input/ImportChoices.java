package dragpass.input;

public record ImportChoices() {
    public static final ImportChoices INITIAL = new ImportChoices();
}
