package dragpass.figure;

import dragpass.numeric.Samples;

/** Which pass and which moment each point of a layer comes from. */
public record Origin(Samples pass, Samples timeS) {

    /** Points along one pass, in ascending time. */
    public static Origin along(int pass, Samples timeS) {
        return new Origin(Samples.constant(timeS.size(), pass), timeS);
    }

    /** A point for each pass. */
    public static Origin passes(Samples pass) {
        return new Origin(pass, Samples.constant(pass.size(), Double.NaN));
    }

    public Pick pick(int index) {
        return new Pick((int) pass.get(index), timeS.get(index));
    }
}
