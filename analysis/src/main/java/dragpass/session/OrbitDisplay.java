package dragpass.session;

public record OrbitDisplay() {
    public static final OrbitDisplay INITIAL = new OrbitDisplay();
}
