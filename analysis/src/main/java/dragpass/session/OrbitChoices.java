package dragpass.session;

public record OrbitChoices() {
    public static final OrbitChoices INITIAL = new OrbitChoices();
}
