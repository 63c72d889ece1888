package dev.phrasebook.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputMeterTest {
    @Test
    void aListenerHearsOfSmallPiecesAndOfTheFormulasSoFar() throws IOException {
        List<String> heard = new ArrayList<>();
        InputMeter meter = new InputMeter((bytes, sinceLastFormula) -> heard.add(bytes + " " + sinceLastFormula));
        InputStream input = meter.watch(new ByteArrayInputStream(new byte[20_000]));

        input.readNBytes(new byte[10_000], 0, 10_000);
        meter.startFormula();
        input.readNBytes(new byte[20_000], 0, 20_000);

        assertThat(heard).containsExactly("8192 8192", "1808 10000", "8192 8192", "1808 10000");
        assertThat(meter.isAtEnd()).isTrue();
    }

    @Test
    void whatIsTakenAheadIsSetOffAgainstTheNextBuffer() throws IOException {
        InputMeter meter = new InputMeter(null);
        InputStream input = meter.watch(new ByteArrayInputStream(new byte[2_000]));

        input.readNBytes(1_000);
        assertThat(List.of(meter.takeAtLeast(300), meter.takeAtLeast(300))).containsExactly(1_000L, 300L);
        input.readNBytes(1_000);
        assertThat(meter.takeAtLeast(300)).isEqualTo(700);
    }
}
