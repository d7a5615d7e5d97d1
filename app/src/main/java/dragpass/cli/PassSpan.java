package dragpass.cli;

import picocli.CommandLine;

/** Passes from one number to another, both included. */
record PassSpan(int first, int last) {
    /** Takes {@code all}, {@code 76} and {@code 70:80}, and a span with one end open. */
    static final class Converter implements CommandLine.ITypeConverter<PassSpan> {
        @Override
        public PassSpan convert(String text) {
            String[] ends = (text.equalsIgnoreCase("all") ? ":" : text).split("[:-]", 2);
            InputOptions.PassNumber number = new InputOptions.PassNumber();
            String end = ends[ends.length - 1];
            PassSpan span = new PassSpan(
                    ends[0].isEmpty() ? 0 : number.convert(ends[0]),
                    end.isEmpty() ? Integer.MAX_VALUE : number.convert(end));
            if (span.first > span.last) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not FROM:TO, with the smaller number first");
            }
            return span;
        }
    }

    boolean contains(int pass) {
        return pass >= first && pass <= last;
    }
}
