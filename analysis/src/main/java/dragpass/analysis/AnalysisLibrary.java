package dragpass.analysis;

/** Keeps the jar from being empty, which tools that inspect a class path refuse. */
final class AnalysisLibrary {
    private AnalysisLibrary() {}
}
