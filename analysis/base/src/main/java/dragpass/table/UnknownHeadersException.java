package dragpass.table;

import dragpass.files.InputException;

/** A table lacks a column that it needs, and one of its headers may mean it. */
public final class UnknownHeadersException extends InputException {
    private final transient Preview preview;

    UnknownHeadersException(Grid grid, String cause) {
        super(grid.file, grid.headerLine, cause);
        this.preview = grid.preview();
    }

    public Preview preview() {
        return preview;
    }
}
