package dragpass.charts;

/** Keeps the jar from being empty, which tools that inspect a class path refuse. */
final class ChartsLibrary {
    private ChartsLibrary() {}
}
