package dragpass.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "orbit")
final class OrbitCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        return Main.BAD_USAGE;
    }
}
