package dragpass.session;

public record ExosphereChoices() {
    public static final ExosphereChoices INITIAL = new ExosphereChoices();
}
