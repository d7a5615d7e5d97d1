package dragpass.desk;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.TestData;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.plots.FigureKind;
import dragpass.session.Session;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecomputerTest {
    @Test
    void progressThatABusyWindowHearsLateDoesNotOutstayTheResults(@TempDir Path scratch) throws Exception {
        Path campaign = TestData.smallCampaign(scratch, 12);
        Subject subject = new Subject(new Workbook(Inputs.open(campaign, Progress.NONE)), Session.of(campaign));
        BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
        CountDownLatch studied = new CountDownLatch(1);
        CountDownLatch handedOver = new CountDownLatch(1);
        Recomputer recomputer = new Recomputer(
                task -> {
                    ui.add(task);
                    if (studied.getCount() == 0) {
                        handedOver.countDown();
                    }
                },
                () -> subject,
                OptionalInt::empty);
        List<Integer> shown = new ArrayList<>();
        recomputer.add(new Recomputer.Watch<>(
                FigureKind.Scope.CAMPAIGN,
                views -> true,
                present -> {
                    int passes = present.study().outcomes().size();
                    studied.countDown();
                    return passes;
                },
                shown::add));
        ui.take().run();
        handedOver.await();
        while (!ui.isEmpty()) {
            ui.take().run();
        }
        recomputer.close();

        assertThat(shown).containsExactly(12);
        assertThat(recomputer.isSettled()).isTrue();
        assertThat(recomputer.activity().getValue()).isEmpty();
    }
}
